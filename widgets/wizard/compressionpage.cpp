#include "widgets/wizard/compressionpage.h"

#include "core/base/wording.h"
#include "widgets/common/plaintext.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSlider>
#include <QSpinBox>

namespace coffer {

namespace {

constexpr quint64 usualSplitSize = 2000_MiB;

int inMiB(quint64 bytes)
{
    return static_cast<int>(std::max<quint64>(1, bytes / 1_MiB));
}

QString describeAdvice(const Game &game)
{
    QStringList sentences;
    if (game.compressions.size() == 1)
        sentences << CompressionPage::tr("%1's archives have no compression.").arg(game.name);
    else
        sentences << CompressionPage::tr("A file that would not shrink is stored as it is.");
    if (!game.neverCompressed.isEmpty())
        sentences
            << CompressionPage::tr("%1 expects these uncompressed: %2").arg(game.name, game.neverCompressed.join(u' '));
    if (game.textureCompression)
        sentences << CompressionPage::tr("Textures get an archive of their own, which is always compressed.");
    if (game.sizeLimit)
        sentences
            << CompressionPage::tr("An archive for %1 may take up to %2.").arg(game.name, sizeText(*game.sizeLimit));
    return sentences.join(u'\n');
}

} // namespace

CompressionPage::CompressionPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_form(new QFormLayout)
    , m_codec(new QComboBox)
    , m_level(new QSlider(Qt::Horizontal))
    , m_levelRow(new QWidget)
    , m_splits(new QCheckBox(tr("S&plit into archives of at most")))
    , m_splitSize(new QSpinBox)
    , m_separateTextures(new QCheckBox(tr("Give &textures an archive of their own")))
    , m_explanation(makePlainLabel())
    , m_ignoreAdvice(new QCheckBox(tr("&Set the game's rules aside, and pack every file as chosen here")))
{
    setTitle(tr("Compression and Size"));
    setSubTitle(tr("A compressed archive is smaller; an uncompressed one loads a little faster."));
    m_level->setTickPosition(QSlider::TicksBelow);
    m_level->setPageStep(1);
    m_level->setAccessibleName(tr("Level"));
    m_explanation->setForegroundRole(QPalette::PlaceholderText);

    QLabel *number = makeHeadingLabel({});
    number->setAlignment(Qt::AlignCenter);
    number->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 3);
    connect(m_level, &QSlider::valueChanged, number, qOverload<int>(&QLabel::setNum));
    auto *levelLayout = new QHBoxLayout(m_levelRow);
    levelLayout->setContentsMargins({});
    levelLayout->addWidget(new QLabel(tr("Faster")));
    levelLayout->addWidget(m_level);
    levelLayout->addWidget(new QLabel(tr("Smaller")));
    levelLayout->addWidget(number);
    m_levelRow->setFocusProxy(m_level);

    m_splitSize->setAccessibleName(tr("Size to split at"));
    m_splitSize->setSuffix(tr(" MiB"));
    m_splitSize->setRange(1, 1024 * 1024);
    m_splitSize->setEnabled(false);
    auto *splitRow = new QHBoxLayout;
    splitRow->addWidget(m_splits);
    splitRow->addWidget(m_splitSize);
    splitRow->addStretch();

    m_form->setVerticalSpacing(12);
    m_form->addRow(tr("&Compression:"), m_codec);
    m_form->addRow(tr("&Level:"), m_levelRow);
    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(16);
    layout->addLayout(m_form);
    layout->addLayout(splitRow);
    layout->addWidget(m_separateTextures);
    layout->addWidget(m_explanation);
    layout->addWidget(m_ignoreAdvice);
    layout->addStretch();
    connect(m_splits, &QCheckBox::toggled, m_splitSize, &QWidget::setEnabled);
    connect(m_codec, &QComboBox::currentIndexChanged, this, &CompressionPage::updateLevels);
}

void CompressionPage::initializePage()
{
    const Game &game = *m_state.recipe.game;
    const PackOptions &options = m_state.recipe.options;
    m_codec->clear();
    for (const Compression compression : game.compressions)
        m_codec->addItem(compressionName(compression));
    m_codec->setCurrentIndex(
        static_cast<int>(game.compressions.indexOf(options.compression.value_or(game.compressions.first()))));
    m_codec->setEnabled(m_codec->count() > 1);
    m_level->setValue(options.level.value_or(m_level->value()));
    m_explanation->setText(describeAdvice(game));
    m_ignoreAdvice->setChecked(options.ignoreAdvice);
    m_splits->setChecked(m_state.recipe.splitSize.has_value());
    m_splitSize->setValue(inMiB(m_state.recipe.splitSize.value_or(usualSplitSize)));
    m_separateTextures->setChecked(m_state.recipe.separateTextures);
    m_separateTextures->setVisible(!game.loading.textureSuffix.isEmpty() && !game.textureCompression);
}

Compression CompressionPage::chosenCompression() const
{
    return m_state.recipe.game->compressions.value(m_codec->currentIndex(), Compression::None);
}

void CompressionPage::updateLevels()
{
    const std::optional<LevelRange> levels = compressionLevels(chosenCompression());
    m_form->setRowVisible(m_levelRow, levels.has_value());
    if (levels) {
        m_level->setRange(levels->lowest, levels->highest);
        m_level->setValue(levels->usual);
    }
}

void CompressionPage::cleanupPage()
{
    // Going back keeps the choices too.
    validatePage();
}

bool CompressionPage::validatePage()
{
    packing::Recipe &recipe = m_state.recipe;
    PackOptions &options = recipe.options;
    const std::optional<LevelRange> levels = compressionLevels(chosenCompression());
    // What is usual stays unsaid, in the recipe too.
    const bool hasOwnLevel = levels && (options.level || m_level->value() != levels->usual);
    options.compression = m_codec->currentIndex() > 0 ? std::optional(chosenCompression()) : std::nullopt;
    options.level = hasOwnLevel ? std::optional(m_level->value()) : std::nullopt;
    options.ignoreAdvice = m_ignoreAdvice->isChecked();
    recipe.separateTextures = m_separateTextures->isChecked();
    // A recipe's size need not be whole MiB.
    if (!m_splits->isChecked())
        recipe.splitSize.reset();
    else if (!recipe.splitSize || inMiB(*recipe.splitSize) != m_splitSize->value())
        recipe.splitSize = m_splitSize->value() * 1_MiB;
    return true;
}

} // namespace coffer
