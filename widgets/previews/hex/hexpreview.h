#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/previews/hex/hexlayout.h"
#include "widgets/previews/preview.h"

class QLabel;
class QLineEdit;

namespace coffer {

class ByteWindow;
class HexFinder;
class HexView;
class NoticeLine;

/// The bytes of any entry, with go to, find and copy.
class HexPreview : public Preview
{
    Q_OBJECT

public:
    explicit HexPreview(QWidget *parent = nullptr);

    void load(const Source &source, ContentFormat format) override;
    void stopWork() override;
    void clear() override;
    bool startFind() override;
    bool revealRange(ByteRange range) override;

private:
    void addViewActions();
    void goToTypedOffset();
    void copySelection(HexColumn form);
    void describeSelection();

    ByteWindow *m_bytes;
    HexView *m_view;
    HexFinder *m_finder;
    NoticeLine *m_notice;
    QLabel *m_position;
    QLineEdit *m_offsetField;
    BackgroundTask m_copying;
};

} // namespace coffer
