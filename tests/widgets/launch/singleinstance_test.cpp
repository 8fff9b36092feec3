#include "tests/support/fixtures.h"
#include "widgets/launch/singleinstance.h"

#include <QSignalSpy>
#include <QTemporaryDir>

#include <future>

namespace coffer {

using namespace std::chrono_literals;

namespace {

/// Plays the later process.
std::future<bool> sendLater(const QString &address, const LaunchRequest &request, std::chrono::milliseconds patience)
{
    return std::async(std::launch::async, [=] { return SingleInstance(address).handOver(request, patience); });
}

} // namespace

class SingleInstanceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void handsOverWhateverTheSize()
    {
        SingleInstance first(address());
        QVERIFY(!first.handOver({}));
        const QSignalSpy requests(&first, &SingleInstance::requested);
        const LaunchRequest request{LaunchRequest::Action::ExtractHere, QStringList(20'000, u"/моды/a\nb -c.bsa"_s)};
        std::future<bool> taken = sendLater(address(), request, 60s);
        QTRY_COMPARE_WITH_TIMEOUT(requests.size(), 1, 60'000);
        QVERIFY(taken.get());
        QVERIFY(requests.first().first().value<LaunchRequest>() == request);
    }

    void isClosedToOtherUsers()
    {
        SingleInstance first(address());
        QVERIFY(first.claim());
        QVERIFY(QFileInfo::exists(address()));
        QVERIFY(!QFile::permissions(address()).testAnyFlags(QFile::WriteGroup | QFile::WriteOther));
    }

    void aFrozenWindowIsNotGivenTheRequest()
    {
        SingleInstance first(address());
        QVERIFY(first.claim());
        const QSignalSpy requests(&first, &SingleInstance::requested);
        QVERIFY(!sendLater(address(), {.paths = {u"/early"_s}}, 50ms).get());

        std::future<bool> taken = sendLater(address(), {.paths = {u"/late"_s}}, 60s);
        QTRY_VERIFY_WITH_TIMEOUT(!requests.isEmpty(), 60'000);
        QVERIFY(taken.get());
        QCOMPARE(requests.first().first().value<LaunchRequest>().paths, QStringList{u"/late"_s});
    }

    void passesOnWhenTheFirstEnds()
    {
        auto first = std::make_unique<SingleInstance>(address());
        SingleInstance second(address());
        QVERIFY(first->claim());
        QVERIFY(!second.claim());
        first.reset();
        QVERIFY(second.claim());
    }

    void replacesWhatACrashLeft()
    {
        testing::writeFile(address(), {});
        QVERIFY(SingleInstance(address()).claim());
    }

    void standsAloneWithoutAUsableAddress()
    {
        QVERIFY(SingleInstance::desktopAddress().isEmpty());
        for (const QString &unusable : {QString(), address() + QString(120, u'x'), address() + u"/missing/socket"_s})
            QVERIFY(!SingleInstance(unusable).handOver({}, 1h));
    }

    void makesPathsAbsolute()
    {
        const auto request = LaunchRequest::fromArguments({}, {u"a.bsa"_s, u"file:///my%20mods/b.bsa"_s});
        QCOMPARE(request.paths, QStringList({QDir::current().filePath(u"a.bsa"_s), u"/my mods/b.bsa"_s}));
    }

private:
    QString address() const { return m_folder.filePath(u"socket"_s); }

    QTemporaryDir m_folder;
};

COFFER_TEST(SingleInstanceTest)

} // namespace coffer

#include "singleinstance_test.moc"
