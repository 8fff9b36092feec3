#include "tests/support/fixtures.h"

#include <QAbstractItemModelTester>
#include <QBuffer>
#include <QTemporaryDir>

#include <Coffer/archivebuilder.h>
#include <Coffer/archiveitemmodel.h>

namespace coffer {

using namespace testing;
using Coffer::ArchiveBuilder;
using Coffer::ArchiveItemModel;
using Coffer::ArchiveReader;

/// What this file calls is promised to keep compiling and working.
class LibraryTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        writeFolder(m_folder.filePath(u"mod"_s), m_files);
        writeFile(m_folder.filePath(u"mod/meshes/Thumbs.db"_s), "litter");
        writeFile(packed(), *packBytes(u"oblivion"_s, m_files));
    }

    void buildsWhatItReads_data()
    {
        QTest::addColumn<QString>("game");
        for (const QString &game : {u"morrowind"_s, u"skyrimse"_s, u"fallout4"_s, u"warcraft3"_s})
            QTest::newRow(qPrintable(game)) << game;
    }

    void buildsWhatItReads()
    {
        QFETCH(QString, game);
        QVERIFY(ArchiveBuilder::games().contains(game));
        ArchiveBuilder builder(game);
        builder.addSource(m_folder.filePath(u"mod"_s));
        const QString target = m_folder.filePath(game + u'.' + (*findGame(game))->extension);
        QVERIFY2(builder.build(target), qPrintable(builder.errorString()));
        QVERIFY(builder.warnings().join(u'\n').contains(u"Thumbs.db"));
        QCOMPARE(builder.archives().size(), 1);

        ArchiveReader reader;
        QVERIFY(reader.open(builder.archives().first()));
        for (const QString &path : m_files.keys()) {
            const qsizetype entry = reader.indexOf(path.toUpper());
            QCOMPARE(reader.path(entry), path);
            QCOMPARE(reader.size(entry), m_files[path].size());
            QCOMPARE(reader.read(entry), m_files[path]);
        }

        QVERIFY(!builder.build(target));
        QVERIFY(builder.errorString().contains(u"exists"));
        builder.setOverwrite(true);
        QVERIFY(builder.build(target));
    }

    void explainsFailedBuilds()
    {
        const QString target = m_folder.filePath(u"failed.bsa"_s);
        ArchiveBuilder unknown(u"pong"_s);
        QVERIFY(!unknown.build(target));
        QVERIFY(unknown.errorString().contains(u"pong"));
        ArchiveBuilder builder(u"oblivion"_s);
        QVERIFY(!builder.build(target));
        builder.addSource(m_folder.filePath(u"absent"_s));
        QVERIFY(!builder.build(target));
        QVERIFY(builder.errorString().contains(u"absent"));
        QVERIFY(!QFileInfo::exists(target));
    }

    void explainsFailedReads()
    {
        ArchiveReader reader;
        QVERIFY(!reader.read(0));
        QVERIFY(!reader.open(packed(), u"klingon"_s));
        QVERIFY(reader.errorString().contains(u"klingon"));
        QVERIFY(reader.open(packed()));
        for (const qsizetype entry : {reader.indexOf(u"absent"_s), reader.count()}) {
            QVERIFY(!reader.read(entry));
            QVERIFY(reader.errorString().contains(u"packed.bsa"));
            QCOMPARE(reader.size(entry), -1);
        }
        QVERIFY(!reader.open(m_folder.filePath(u"absent.bsa"_s)));
        QCOMPARE(reader.count(), 0);
    }

    void aCopyStreamsToADevice()
    {
        ArchiveReader reader;
        QVERIFY(reader.open(packed()));
        ArchiveReader copy = reader;
        reader = {};
        QBuffer buffer;
        QTest::ignoreMessage(QtWarningMsg, "QIODevice::write (QBuffer): device not open");
        QVERIFY(!copy.read(0, buffer));
        QVERIFY(buffer.open(QIODevice::WriteOnly));
        QVERIFY(copy.read(0, buffer));
        QCOMPARE(buffer.data(), m_files[copy.path(0)]);
    }

    void modelLeadsToEntries()
    {
        ArchiveReader reader;
        QVERIFY(reader.open(packed()));
        ArchiveItemModel model;
        const QAbstractItemModelTester tester(&model);
        model.setArchive(reader);
        model.sort(ArchiveItemModel::SizeColumn, Qt::DescendingOrder);

        const QModelIndex folder = model.index(0, 0);
        QCOMPARE(model.path(folder), u"meshes");
        QCOMPARE(model.entry(folder), -1);
        const QModelIndex largest = model.index(0, ArchiveItemModel::SizeColumn, folder);
        QCOMPARE(model.path(largest), u"meshes/steel.nif");
        QCOMPARE(reader.read(model.entry(largest)), m_files[model.path(largest)]);

        model.setArchive({});
        QCOMPARE(model.rowCount(), 0);
    }

private:
    QString packed() const { return m_folder.filePath(u"packed.bsa"_s); }

    QTemporaryDir m_folder;
    const Files m_files{{u"meshes/iron.nif"_s, noise(100)}, {u"meshes/steel.nif"_s, prose(300'000)}};
};

COFFER_TEST(LibraryTest)

} // namespace coffer

#include "library_test.moc"
