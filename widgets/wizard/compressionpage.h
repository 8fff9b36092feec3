#pragma once

#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QSlider;
class QSpinBox;

namespace coffer {

/// Chooses the codec, its level, and how to divide the files.
class CompressionPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit CompressionPage(BuildState &state, QWidget *parent = nullptr);

    void initializePage() override;
    void cleanupPage() override;
    bool validatePage() override;

private:
    Compression chosenCompression() const;
    void updateLevels();

    BuildState &m_state;
    QFormLayout *m_form;
    QComboBox *m_codec;
    QSlider *m_level;
    QWidget *m_levelRow;
    QCheckBox *m_splits;
    QSpinBox *m_splitSize;
    QCheckBox *m_separateTextures;
    QLabel *m_explanation;
    QCheckBox *m_ignoreAdvice;
};

} // namespace coffer
