package com.powsybl.faultlocation.comtrade.internal.files;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/** Lists the files of a zip archive, without expanding any. */
final class Archive {

    /** The archive's last record, with its longest comment. */
    private static final int END_BYTES = 22 + 0xFFFF;
    /** A file takes at least this much of the table of contents. */
    private static final int LEAST_ENTRY_BYTES = 46;
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END_64_SIGNATURE = 0x06064b50;

    private Archive() {
    }

    /**
     * @param name the archive's name, which begins the names of its files
     * @param refused told the name and the reason of each file that cannot be expanded
     */
    static List<NamedFile> list(String name, Path path, TextDecoder decoder, BiConsumer<String, String> refused) throws IOException {
        List<NamedFile> files = new ArrayList<>();
        try (SeekableByteChannel channel = Files.newByteChannel(path)) {
            checkIndexSize(channel);
            long expanded = 0;
            for (ZipArchiveEntry entry : entries(channel)) {
                String inner = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME ? decoder.decodeName(entry.getRawName()) : entry.getName();
                inner = inner.replace('\\', '/');
                if (inner.endsWith("/")) {
                    continue;
                }
                String memberName = name + "/" + inner;
                ArchiveMember member = new ArchiveMember(path, entry.getDataOffset(), entry.getCompressedSize(), entry.getSize(),
                        entry.getMethod(), entry.getCrc());
                try {
                    if (entry.getGeneralPurposeBit().usesEncryption()) {
                        throw new FormatException("protected by a password");
                    }
                    member.check();
                    expanded += member.size();
                    files.add(new NamedFile(memberName, member));
                } catch (FormatException e) {
                    refused.accept(memberName, e.getMessage());
                }
            }
            // Many files, each harmless alone, may even share their stored bytes.
            ArchiveMember.checkRatio(Files.size(path), expanded);
        }
        return files;
    }

    private static List<ZipArchiveEntry> entries(SeekableByteChannel channel) throws FormatException {
        try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            return Collections.list(zip.getEntries());
        } catch (IOException | RuntimeException e) {
            // The library reports some kinds of damage by unchecked exceptions.
            throw new FormatException("not a zip archive, or one that is damaged or incomplete");
        }
    }

    /** The library loads the whole table of contents, so its declared size is checked first. */
    private static void checkIndexSize(SeekableByteChannel channel) throws IOException {
        if (channel.size() <= Limits.ARCHIVE_FILES * LEAST_ENTRY_BYTES) {
            return;
        }
        byte[] tail = Channels.newInputStream(channel.position(channel.size() - END_BYTES)).readNBytes(END_BYTES);
        ByteBuffer end = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
        int at = tail.length - 22;
        while (at >= 0 && end.getInt(at) != END_SIGNATURE) {
            at--;
        }
        // In a large archive a record of 56 bytes and its locator of 20 come just before.
        boolean large = at >= 76 && end.getInt(at - 76) == END_64_SIGNATURE;
        long bytes = large ? end.getLong(at - 76 + 40) : at < 0 ? 0 : Integer.toUnsignedLong(end.getInt(at + 12));
        if (bytes > Limits.ARCHIVE_INDEX_BYTES || large && end.getLong(at - 76 + 32) > Limits.ARCHIVE_FILES) {
            throw new FormatException("its table of contents is beyond the limit of " + Limits.ARCHIVE_FILES + " files or "
                    + Limits.ARCHIVE_INDEX_BYTES + " bytes; unpack it, or split it");
        }
    }
}
