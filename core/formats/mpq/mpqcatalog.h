#pragma once

#include "core/formats/mpq/mpqdirectory.h"

#include <set>

namespace coffer::mpq {

/// A slot of the hash table that holds a file.
struct Record {
    /// What becomes of it when the game asks for its name.
    enum class Standing : quint8 {
        Chosen,
        OtherVariant, ///< The game takes it only in its locale.
        Shadowed, ///< Another record of the same name and variant wins.
        Unreachable, ///< The search ends before its slot.
    };

    quint64 nameHash;
    quint32 slot;
    quint32 block;
    Variant variant;
    Standing standing = Standing::Chosen;
    QByteArray name{}; ///< The bytes that were hashed; empty while they are not known.
    QString text{}; ///< The name as a list spelled it, if that was not in the archive's code page.
};

/// The files of an archive. It stores only the hashes of their names, so names are offered and those that fit are kept.
class Catalog
{
public:
    Catalog() = default;
    /// The directory must outlive the catalog.
    Catalog(const Directory &directory, quint64 fileSize);

    /// In the order of their hashes.
    std::span<const Record> records() const { return m_records; }
    size_t unnamedCount() const { return m_unnamedCount; }
    /// Slots that look used but lead to no file.
    size_t fakeCount() const { return m_fakeHashes.size(); }
    /// Whether offering more names could still tell anything.
    bool wantsNames() const { return m_unnamedCount > 0 || m_lostNames.size() < fakeCount(); }
    /// Names that were offered and lead only to such slots: perhaps a trick, perhaps a lost file.
    const std::set<QByteArray> &lostNames() const { return m_lostNames; }

    /// Tries the name as it is, and then with backslashes. True if the archive has it.
    bool offer(QByteArrayView name, const QString &text = {});
    /// The record that the game opens by a name which has been offered, or null.
    const Record *find(QByteArrayView name) const;

private:
    bool offerExactly(QByteArrayView name, const QString &text);
    void rank(std::span<Record> namesakes, quint32 homeSlot) const;

    const Directory *m_directory = nullptr;
    std::vector<Record> m_records;
    /// For each slot, how many steps a search can have taken to reach it.
    std::vector<quint32> m_reach;
    size_t m_unnamedCount = 0;
    std::vector<quint64> m_fakeHashes; ///< Sorted.
    std::set<QByteArray> m_lostNames;
};

} // namespace coffer::mpq
