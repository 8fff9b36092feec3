#include "tests/core/editing/editfixtures.h"
#include "tests/core/formats/mpq/stormliboracle.h"

#include <QRandomGenerator>

namespace coffer {

using namespace testing;

namespace {

/// Makes each edit twice: on a document, and on a history of plain maps.
class RandomEditor
{
public:
    RandomEditor(const QString &gameId, const PackOptions &options, QString namePattern, quint32 seed)
        : m_random(seed)
        , m_namePattern(std::move(namePattern))
        , m_history{randomFiles(8)}
        , m_archive(gameId, m_history.first(), options)
    {
    }

    EditedArchive &archive() { return m_archive; }
    const Files &expected() const { return m_history[m_position]; }

    Result<void> step()
    {
        QUndoStack &stack = *m_archive.document.undoStack();
        const int choice = m_random.bounded(10);
        if (choice < 2 && m_position > 0) {
            stack.undo();
            --m_position;
        } else if (choice == 2 && m_position + 1 < m_history.size()) {
            stack.redo();
            ++m_position;
        } else if (choice == 3) {
            return m_archive.save(m_random.bounded(3) == 0);
        } else if (choice > 3) {
            const SnapshotPtr before = m_archive.document.snapshot();
            Files files = expected();
            COFFER_TRY(edit(files));
            if (m_archive.document.snapshot() != before) {
                m_history.resize(++m_position);
                m_history << files;
            }
        }
        return {};
    }

private:
    QString randomName()
    {
        return QString(m_namePattern).replace(u'#', QString::number(m_random.bounded(3))).arg(m_random.bounded(40));
    }

    Files randomFiles(int count)
    {
        Files files;
        for (int index = 0; index < count; ++index) {
            const qsizetype size = m_random.bounded(6) == 0 ? 0 : m_random.bounded(1 << m_random.bounded(3, 16));
            files.insert(randomName(), (m_random.bounded(2) == 0 ? noise : prose)(size, m_random.generate()));
        }
        return files;
    }

    Result<void> edit(Files &files)
    {
        Document &document = m_archive.document;
        const int choice = m_random.bounded(5);
        if (choice < 2 || files.isEmpty()) {
            const Files added = randomFiles(m_random.bounded(1, 4));
            files.insert(added);
            COFFER_TRY(m_archive.add(added));
            return {};
        }
        const QString path = files.keys().at(m_random.bounded(files.size()));
        if (choice == 2) {
            files.remove(path);
            return document.remove({path});
        }
        if (choice == 3) {
            const QString newPath = randomName();
            if (files.contains(newPath))
                return {};
            files.insert(newPath, files.take(path));
            return document.rename(path, newPath);
        }
        return changeAnOption(path);
    }

    Result<void> changeAnOption(const QString &path)
    {
        const SnapshotPtr snapshot = m_archive.document.snapshot();
        QList<EntryOption> options = snapshot->options(snapshot->find(path).value());
        options.removeIf([](const EntryOption &option) { return option.key == u"id" || option.key == u"locale"; });
        if (options.isEmpty())
            return {};
        const EntryOption option = options.at(m_random.bounded(options.size()));
        const QVariant value = option.choices.isEmpty()
            ? QVariant(m_random.bounded(option.maximum + 1))
            : QVariant(option.choices[m_random.bounded(option.choices.size())].id);
        return m_archive.document.setOptions({path}, {{option.key, value}});
    }

    QRandomGenerator m_random;
    QString m_namePattern;
    QList<Files> m_history;
    qsizetype m_position = 0;
    EditedArchive m_archive;
};

} // namespace

class RandomEditsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyFormatMatchesAPlainMap_data()
    {
        QTest::addColumn<QString>("gameId");
        QTest::addColumn<QString>("names");
        QTest::addColumn<QVariantMap>("extras");
        const QString nested = u"textures/set#/file%1.dds"_s;
        QTest::newRow("daggerfall") << u"daggerfall"_s << u"FILE%1.DAT"_s << QVariantMap();
        QTest::newRow("numbered") << u"daggerfall"_s << u"%1"_s << QVariantMap();
        QTest::newRow("arena") << u"arena"_s << u"FILE%1.IMG"_s << QVariantMap();
        QTest::newRow("battlespire") << u"battlespire"_s << u"FILE%1.3D"_s << QVariantMap();
        for (const char *id : {"fallout4", "starfield"})
            QTest::newRow(id) << QString::fromLatin1(id) << u"meshes/set#/file%1.nif"_s << QVariantMap();
        for (const char *id :
             {"morrowind", "oblivion", "skyrim", "skyrimse", "diablo", "starcraft", "wow", "starcraft2"})
            QTest::newRow(id) << QString::fromLatin1(id) << nested << QVariantMap();
        QTest::newRow("encrypted") << u"warcraft3"_s << nested << QVariantMap{{u"encrypt"_s, u"adjusted"_s}};
    }

    void everyFormatMatchesAPlainMap()
    {
        QFETCH(QString, gameId);
        QFETCH(QString, names);
        QFETCH(QVariantMap, extras);
        for (quint32 seed = 1; seed <= 3; ++seed) {
            RandomEditor editor(gameId, {.numbered = names == u"%1", .extras = extras}, names, seed);
            EditedArchive &archive = editor.archive();
            for (int step = 0; step < 120; ++step) {
                const QByteArray where = u"seed %1, step %2"_s.arg(seed).arg(step).toUtf8();
                VERIFY_OK(editor.step());
                QVERIFY2(contentsOf(archive.document.snapshot()) == editor.expected(), where);
                if (!archive.document.isModified())
                    QVERIFY2(contentsOnDisk(archive.path) == editor.expected(), where);
            }
            VERIFY_OK(archive.save());
            QCOMPARE(faultsOnDisk(archive.path), QString());
            if (archive.document.keepsFreeSpace() && haveStormLib()) {
                VERIFY_LET(read, stormLibReads(archive.path, editor.expected().keys()));
                QVERIFY(read == editor.expected());
            }
        }
    }
};

COFFER_TEST(RandomEditsTest)

} // namespace coffer

#include "randomedits_test.moc"
