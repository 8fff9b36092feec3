#pragma once

#include "core/content/mesh/meshrenderer.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/previews/preview.h"

class QActionGroup;

namespace coffer {

class FactsBar;
class MeshCanvas;
class NoticeLine;

/// A mesh in three dimensions: textured, shaded or as a wireframe.
class MeshPreview : public Preview
{
    Q_OBJECT

public:
    explicit MeshPreview(QWidget *parent = nullptr);

    void load(const Source &source, ContentFormat format) override;
    void stopWork() override;
    void clear() override;

private:
    QList<QWidget *> makeStyleButtons();
    void showMesh(Mesh mesh);

    NoticeLine *m_notice;
    MeshCanvas *m_canvas;
    FactsBar *m_facts;
    QActionGroup *m_styles; ///< In the order of MeshStyle.
    MeshStyle m_chosenStyle = MeshStyle::Textured;
    BackgroundTask m_reading;
};

} // namespace coffer
