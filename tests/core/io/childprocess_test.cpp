#include "core/io/childprocess.h"
#include "tests/support/fixtures.h"

#include <QStandardPaths>

#include <future>

namespace coffer {

using namespace testing;
using namespace std::chrono_literals;

class ChildProcessTest : public QObject
{
    Q_OBJECT

    static QByteArray echoOf(const ChildProcess &child, const QByteArray &sent)
    {
        QByteArray received(sent.size(), '\0');
        ByteView unsent = asBytes(sent);
        for (MutableByteView room = asMutableBytes(received); !room.empty();) {
            const std::optional<size_t> written = unsent.empty() ? 0 : child.write(unsent, 1ms);
            const std::optional<size_t> read = child.read(room, 1ms);
            if (!written || !read)
                return {};
            unsent = unsent.subspan(*written);
            room = room.subspan(*read);
        }
        return received;
    }

private Q_SLOTS:
    void anyThreadMayTalkToIt()
    {
        VERIFY_LET(child, ChildProcess::start(QStandardPaths::findExecutable(u"cat"_s)));
        const QByteArray sent = noise(1'000'000);
        QVERIFY(echoOf(*child, sent) == sent);
        QVERIFY(std::async(std::launch::async, echoOf, std::cref(*child), sent).get() == sent);
    }

    void itsEndIsNoticed()
    {
        VERIFY_LET(child, ChildProcess::start(QStandardPaths::findExecutable(u"false"_s)));
        QByteArray room(1, '\0');
        QTRY_VERIFY(!child->read(asMutableBytes(room), 10ms));
        QCOMPARE(child->stop(), u"exit status 1"_s);
    }

    void aMissingProgramIsTold()
    {
        const QTemporaryDir folder;
        VERIFY_ERROR(ChildProcess::start(folder.filePath(u"absent"_s)), ErrorCode::NotFound, u"No such file");
    }
};

COFFER_TEST(ChildProcessTest)

} // namespace coffer

#include "childprocess_test.moc"
