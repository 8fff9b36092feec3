#include "widgets/previews/mesh/meshpreview.h"

#include "core/base/tr.h"
#include "core/content/daggerfall/arch3d.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/factsbar.h"
#include "widgets/previews/mesh/meshcanvas.h"
#include "widgets/previews/noticeline.h"

#include <QActionGroup>
#include <QToolButton>

namespace coffer {

MeshPreview::MeshPreview(QWidget *parent)
    : Preview(parent)
    , m_notice(new NoticeLine(this))
    , m_canvas(new MeshCanvas(this))
    , m_facts(new FactsBar(tr("Export as OBJ…"), this))
    , m_styles(new QActionGroup(this))
{
    QWidget *header = makeBar(makeStyleButtons() << nullptr << m_canvas->makeZoomButtons(this, tr("Reset the View")));
    stackWidgets(this, {header, m_notice, m_canvas, m_facts}, m_canvas);
    setFocusProxy(m_canvas);
}

void MeshPreview::load(const Source &source, ContentFormat)
{
    m_reading.start([source](JobContext &context) { return daggerfall::readMesh(source, context); },
                    [this](Result<Mesh> mesh) {
                        if (mesh)
                            showMesh(std::move(*mesh));
                        else
                            Q_EMIT failed(mesh.error());
                    });
}

void MeshPreview::stopWork()
{
    m_reading.abandon();
}

void MeshPreview::clear()
{
    stopWork();
    m_canvas->setMesh({});
}

QList<QWidget *> MeshPreview::makeStyleButtons()
{
    QList<QWidget *> buttons;
    const auto addToggle = [&](const QString &text, Qt::Key key) {
        QAction *action = addViewAction(this, {}, text, {key});
        action->setCheckable(true);
        buttons << makeButton(action, Qt::ToolButtonTextOnly);
        return action;
    };
    const auto addStyle = [&](const QString &text, Qt::Key key, MeshStyle style) {
        connect(m_styles->addAction(addToggle(text, key)), &QAction::triggered, this, [this, style] {
            m_chosenStyle = style;
            m_canvas->setMeshStyle(style);
        });
    };
    addStyle(tr("Textured"), Qt::Key_T, MeshStyle::Textured);
    addStyle(tr("Shaded"), Qt::Key_S, MeshStyle::Shaded);
    addStyle(tr("Wireframe"), Qt::Key_W, MeshStyle::Wireframe);
    QAction *cutaway = addToggle(tr("Cutaway"), Qt::Key_C);
    cutaway->setToolTip(tr("Hide the backs of faces, to look into a room (C)"));
    connect(cutaway, &QAction::toggled, m_canvas, &MeshCanvas::setHidesBackFaces);
    return buttons;
}

void MeshPreview::showMesh(Mesh mesh)
{
    const QVector3D extent = mesh.bounds().size();
    m_facts->setFacts({
        tr("%Ln face(s)", nullptr, int(mesh.faces.size())),
        tr("%Ln point(s)", nullptr, int(mesh.points.size())),
        tr("%L1 × %L2 × %L3 units").arg(qRound(extent.x())).arg(qRound(extent.y())).arg(qRound(extent.z())),
        mesh.formatName,
    });
    m_notice->showCauses(mesh.warnings, NoticeLine::Tone::Information);

    const bool lacksChosen = m_chosenStyle == MeshStyle::Textured && !mesh.hasTextures();
    m_styles->actions().at(int(MeshStyle::Textured))->setEnabled(mesh.hasTextures());
    m_styles->actions().at(int(lacksChosen ? MeshStyle::Shaded : m_chosenStyle))->setChecked(true);
    m_canvas->setMesh(std::make_shared<Mesh>(std::move(mesh)));
    Q_EMIT loaded();
}

} // namespace coffer
