#include "core/content/sound/wav.h"
#include "core/content/text/editedtext.h"
#include "core/editing/convert.h"
#include "tests/core/editing/editfixtures.h"

namespace coffer {

using namespace testing;

class DocumentTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void whatTheFormatCannotHoldIsRefusedAtOnce()
    {
        EditedArchive archive(u"morrowind"_s, {{u"abcdef.nif"_s, "1"}, {u"a/b"_s, "2"}});
        Document &document = archive.document;
        VERIFY_ERROR(archive.add({{u"ebcdaf.nif"_s, ""}}), ErrorCode::NameCollision, u"same hash as \"abcdef.nif\"");
        VERIFY_ERROR(document.rename(u"a/b"_s, u"ABCDEF.nif"_s), ErrorCode::NameCollision, u"already has a file");
        VERIFY_ERROR(document.rename(u"abcdef.nif"_s, u"a"_s), ErrorCode::NameCollision, u"already has a folder");
        VERIFY_ERROR(archive.add({{u"a/b/c"_s, ""}}), ErrorCode::NameCollision, u"\"a/b\" is a file");
        VERIFY_ERROR(document.rename(u"a/b"_s, u"ж"_s), ErrorCode::InvalidName, u"code page");
        VERIFY_ERROR(document.move({u"a"_s}, u"a"_s), ErrorCode::InvalidName, u"into itself");
        QCOMPARE(document.undoStack()->count(), 0);
    }

    void marksSayWhatIsUnsavedAlsoAfterUndoingASave()
    {
        EditedArchive archive(u"oblivion"_s, {{u"a/old"_s, "old"}});
        Document &document = archive.document;
        const auto marks = [&](const QString &path) {
            return document.snapshot()->changes(document.snapshot()->find(path).value());
        };
        VERIFY_OK(document.makeFolder(u"B"_s));
        QCOMPARE(document.snapshot()->emptyFolders(), QStringList{u"b"_s});
        VERIFY_OK(archive.add({{u"b/new"_s, "new"}}));
        VERIFY_OK(document.move({u"a"_s}, u"b"_s));
        QCOMPARE(document.snapshot()->emptyFolders(), QStringList());
        QCOMPARE(marks(u"b/new"_s), Change::Added);
        QCOMPARE(marks(u"b/a/old"_s), Change::Renamed);

        VERIFY_OK(archive.save());
        QCOMPARE(marks(u"b/a/old"_s), Changes());
        document.undoStack()->undo();
        QCOMPARE(marks(u"b/new"_s), Changes());
        QCOMPARE(marks(u"a/old"_s), Change::Renamed);
    }

    void daggerfallKeepsItsOrderAndConvertsSound()
    {
        EditedArchive archive(u"daggerfall"_s, {{u"30"_s, "c"}, {u"4"_s, "d"}, {u"5"_s, "e"}}, {.numbered = true});
        JobContext context;
        QByteArray wave;
        const Source stereo = Source::fromBytes(QByteArray("\0\x20\0\x60", 4).repeated(400));
        VERIFY_OK(wav::write(stereo, {44'100, 2, 2}, appendTo(wave), context));
        VERIFY_LET(notices, archive.add({{u"4.wav"_s, wave}, {u"boom.wav"_s, wave}}));
        QCOMPARE(notices.size(), size_t(3));
        VERIFY_OK(archive.document.setOptions({u"5"_s}, {{u"id"_s, 70'300}, {u"position"_s, 0}}));
        VERIFY_OK(archive.save());
        QCOMPARE(pathsOf(*archive.document.snapshot()).join(u' '), u"70300 30 4 31"_s);
        QCOMPARE(contentsOnDisk(archive.path).value(u"4"_s), QByteArray(100, '\xC0'));
    }

    void aConversionListsWhatCannotCarryOver()
    {
        const EditedArchive archive(u"warcraft3"_s, {{u"SHORT.TXT"_s, "kept"}, {u"a/b.txt"_s, "left"}});
        JobContext context;
        VERIFY_LET(plan, planConvert(archive.document.snapshot(), **findGame(u"daggerfall"_s), {}, context));
        QCOMPARE(plan.leftOut.size(), size_t(1));
        QCOMPARE(plan.leftOut.front().entry, u"a/b.txt"_s);
        VERIFY_ERROR(convertArchive(plan, archive.path, IfExists::Replace, context), ErrorCode::AlreadyExists,
                     u"another name");
        VERIFY_OK(convertArchive(plan, archive.folder.filePath(u"new"_s), IfExists::Refuse, context));
        QCOMPARE(contentsOnDisk(archive.folder.filePath(u"new"_s)), (Files{{u"SHORT.TXT"_s, "kept"}}));
    }

    void editedTextKeepsItsEncodingAndLineEnds()
    {
        JobContext context;
        const auto encode = [&](const QString &text, const QByteArray &original) {
            return encodeEditedText(text, Source::fromBytes(original), {}, context);
        };
        QCOMPARE(*encode(u"a\nnew\nb\nc\n"_s, "a\r\nb\nc\r\n"), "a\r\nnew\r\nb\nc\r\n");
        QCOMPARE(*encode(u"é\n"_s, "\xEF\xBB\xBFx\n\x1A"), "\xEF\xBB\xBF\xC3\xA9\n\x1A");
        QCOMPARE(*encode(u"b\n"_s, QByteArray::fromHex("FFFE61000D000A00")), QByteArray::fromHex("FFFE62000D000A00"));
        QCOMPARE(*encode(u"un thé"_s, "le caf\xE9 noir"), "un th\xE9");
        VERIFY_ERROR(encode(u"語"_s, "le caf\xE9 noir"), ErrorCode::Unsupported, u"has no \"語\"");
    }
};

COFFER_TEST(DocumentTest)

} // namespace coffer

#include "document_test.moc"
