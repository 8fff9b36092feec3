#pragma once

#include "app/package-helper/remotefile.h"
#include "core/formats/package/protocol.h"

#include <memory>

namespace coffer::package {

/// A block's content, from its start onwards.
class Unpacker
{
public:
    explicit Unpacker(const Block &block);

    /// Fewer bytes only where the content ends, or where the damage begins.
    QByteArray read(quint64 count);
    /// False if there is less.
    bool skip(quint64 count);
    quint64 position() const { return m_position; }
    bool isDamaged() const { return m_isDamaged; }

private:
    QIODevice &content() { return m_decoder ? *m_decoder : m_packed; }

    RemoteFile m_packed;
    std::unique_ptr<QIODevice> m_decoder;
    quint64 m_position = 0;
    bool m_isDamaged = false;
};

/// Sends a part of the block's content to Coffer.
void sendUnpacked(const Block &block, quint64 offset, quint64 size);

} // namespace coffer::package
