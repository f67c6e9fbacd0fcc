package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

class FolderTest {

    @TempDir
    Path folder;

    private final Fixture fixture = Fixture.of("BINARY");
    private final byte[] configuration = Fixture.bytes(fixture.configuration());
    private final List<String> skipped = new ArrayList<>();

    private Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    /** The names of the records, each of which must read as the fixture. */
    private List<String> list(Path root) {
        List<RecordEntry> records = Comtrade.folder(root).list(input -> skipped.add(input.file() + ": " + input.reason()));
        records.forEach(entry -> assertArrayEquals(Fixture.volts(40), entry.open().read(0).values()[0], entry.getName()));
        return records.stream().map(RecordEntry::getName).toList();
    }

    @Test
    void findsPairsCombinedFilesAndArchivesInDepthAndInAnyCase() throws IOException {
        write("z/Fault.1.CFG", configuration);
        write("z/fault.1.dat", fixture.data());
        write("z/fault.1.hdr", new byte[0]);
        write("b.cff", fixture.combined());
        write("c.CFF", new String(Fixture.of("ASCII").combined(), StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_16));
        write("a/x.ZIC", Fixture.zip(Map.of("in\\y.CFG", configuration, "in\\y.DAT", fixture.data(), "w.cff", fixture.combined(),
                "__MACOSX/._w.cff", new byte[9]), StandardCharsets.UTF_8));
        write("Thumbs.db", new byte[9]);
        assertEquals(List.of("a/x.ZIC/in/y.CFG", "a/x.ZIC/w.cff", "b.cff", "c.CFF", "z/Fault.1.CFG"), list(folder));
        assertEquals(List.of(), skipped);
    }

    @Test
    void everyOtherFileIsReportedWithItsReason() throws IOException {
        write("good.cff", fixture.combined());
        write("a.cfg", configuration);
        write("b.dat", fixture.data());
        write("c.cfg", Fixture.bytes("[app]\nkey=1\n"));
        write("d.zip", Arrays.copyOf(fixture.zipped(), 100));
        write("e.7z", new byte[9]);
        write("f.zip", Fixture.zip(Map.of("g.zip", fixture.zipped()), StandardCharsets.UTF_8));
        write("h.cff", configuration);
        write("i.pdf", new byte[9]);
        assertEquals(List.of("good.cff"), list(folder));
        assertEquals(List.of("a.cfg: no readable .dat file of the same name holds its samples",
                "b.dat: no .cfg file of the same name describes it",
                "c.cfg: line 2: not a COMTRADE configuration: the numbers of channels are expected, such as '8,7A,1D', in 'key=1'",
                "d.zip: not a zip archive, or one that is damaged or incomplete",
                "e.7z: only zip archives are read; unpack it",
                "f.zip/g.zip: an archive inside an archive is not read; unpack the outer one",
                "h.cff: no line '--- file type: DAT ... ---' begins the samples",
                "i.pdf: not a COMTRADE record (.cfg with .dat, .cff, or a zip archive of them)"), skipped);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, Подстанция", "IBM866, Подстанция", "GBK, 故障录波"})
    void namesInAnArchiveMayBeInALegacyEncoding(String encoding, String name) throws IOException {
        write("a.zip", Fixture.zip(Map.of(name + ".cff", fixture.combined()), Charset.forName(encoding)));
        assertEquals(List.of("a.zip/" + name + ".cff"), list(folder));
    }

    @Test
    void aFilesNameIsReadWhateverTheLocale() throws IOException {
        Files.write(Path.of(URI.create(folder.toUri() + "%D0%AE%D0%B3+1.cff")), fixture.combined());
        assertEquals(List.of("Юг+1.cff"), list(folder));
    }

    @Test
    void anArchiveThatExpandsWithoutEndIsRefusedUnread() throws IOException {
        write("a.zip", Fixture.zip(Map.of("a.cfg", configuration, "a.dat", new byte[20 * Limits.MEGABYTE]), StandardCharsets.UTF_8));
        assertEquals(List.of(), list(folder));
        assertTrue(skipped.get(1).matches("a.zip/a.dat: expands from \\d+ to 20971520 bytes, which is beyond the limit"), skipped.toString());
    }

    @Test
    void anArchiveThatUnderstatesASizeFailsItsChecksum() throws IOException {
        byte[] archive = fixture.zipped();
        int lastEntry = new String(archive, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).putInt(lastEntry + 24, 140);
        Recording recording = Comtrade.file(write("a.zip", archive)).open();
        assertEquals("a.zip/a.cfg: the archive is damaged: the bytes do not match their declared size and checksum",
                assertThrows(RecordException.class, () -> recording.read(0)).getMessage());
    }

    @Test
    void aHugeConfigurationIsRefusedUnread() throws IOException {
        write("a.cfg", new byte[Limits.CONFIGURATION_BYTES + 1]);
        write("b.cff", new byte[Limits.CONFIGURATION_BYTES + 1]);
        assertEquals(List.of(), list(folder));
        assertEquals(2, skipped.stream().filter(reason -> reason.contains("limit")).count());
    }

    @Test
    void linksAreFollowedButNotInCircles() throws IOException {
        write("elsewhere/a.cff", fixture.combined());
        Path records = Files.createDirectory(folder.resolve("records"));
        Files.createSymbolicLink(records.resolve("linked"), folder.resolve("elsewhere"));
        Files.createSymbolicLink(records.resolve("circle"), records);
        Files.createSymbolicLink(records.resolve("gone.cfg"), folder.resolve("nothing"));
        assertEquals(List.of("linked/a.cff"), list(records));
        assertEquals(List.of("circle: a link to a folder that contains it", "gone.cfg: no such file or folder"), skipped);
    }

    @Test
    void readsFromAnyFileSystem() throws IOException {
        try (FileSystem other = FileSystems.newFileSystem(folder.resolve("other.jar"), Map.of("create", "true"))) {
            Files.write(other.getPath("/a.zip"), fixture.zipped());
            assertEquals(List.of("a.zip/a.cfg"), list(other.getPath("/")));
        }
    }

    @Test
    void oneRecordIsReadFromEitherOfItsFiles() throws IOException {
        Path data = write("a.DAT", fixture.data());
        assertEquals("a.DAT: no .cfg file of the same name describes it",
                assertThrows(RecordException.class, () -> Comtrade.file(data)).getMessage());
        write("a.cff", fixture.combined());
        assertEquals("North", Comtrade.file(write("a.cfg", configuration)).getStationName());
        assertEquals("a.cfg", Comtrade.file(data).getName());
    }

    @Test
    void aMissingFolderOrAFileThatVanishesIsTheReadersOwnError() throws IOException {
        Path missing = folder.resolve("missing");
        assertEquals(missing + ": no such file or folder", assertThrows(RecordException.class, () -> list(missing)).getMessage());
        RecordEntry entry = Comtrade.file(write("a.cff", fixture.combined()));
        Files.delete(folder.resolve("a.cff"));
        assertEquals("a.cff: no such file or folder", assertThrows(RecordException.class, entry::open).getMessage());
    }

    @Test
    void anEncryptedFileOrAnUnknownCompressionIsReported() throws IOException {
        byte[] archive = Fixture.zip(Map.of("a.cff", fixture.combined(), "b.cff", fixture.combined()), StandardCharsets.UTF_8);
        String text = new String(archive, StandardCharsets.ISO_8859_1);
        archive[text.indexOf("PK\1\2") + 8] |= 1;
        archive[text.lastIndexOf("PK\1\2") + 10] = 14;
        write("x.zip", archive);
        assertEquals(List.of(), list(folder));
        assertEquals(List.of("x.zip/a.cff: protected by a password", "x.zip/b.cff: compressed by zip method 14, which is not supported"), skipped);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Подстанция", "GBK, 故障录波", "windows-1252, Mühlhausen"})
    void aFilesNameMayBeInALegacyEncoding(String encoding, String name) throws IOException {
        String escaped = URLEncoder.encode(name, Charset.forName(encoding));
        try {
            Files.write(Path.of(URI.create(folder.toUri() + escaped + ".cff")), fixture.combined());
        } catch (FileSystemException e) {
            Assumptions.abort("This file system takes only Unicode names");
        }
        assumeTrue(folder.toString().startsWith("/"), "Only Unix names files by bytes");
        assertEquals(List.of(name + ".cff"), list(folder));
    }

    @ParameterizedTest
    @CsvSource({"STORED", "ENHANCED_DEFLATED", "BZIP2"})
    void readsTheOtherCompressions(ZipMethod method) throws IOException {
        byte[] record = fixture.combined();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        // Deflate without matches is also valid Deflate64.
        Deflater deflater = new Deflater(Deflater.NO_COMPRESSION, true);
        try (OutputStream out = method == ZipMethod.STORED ? packed
                : method == ZipMethod.BZIP2 ? new BZip2CompressorOutputStream(packed) : new DeflaterOutputStream(packed, deflater)) {
            out.write(record);
        }
        deflater.end();
        CRC32 checksum = new CRC32();
        checksum.update(record);
        ZipArchiveEntry entry = new ZipArchiveEntry("a.cff");
        entry.setMethod(method.getCode());
        entry.setSize(record.length);
        entry.setCompressedSize(packed.size());
        entry.setCrc(checksum.getValue());
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(folder.resolve("x.zip"))) {
            zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed.toByteArray()));
        }
        assertEquals(List.of("x.zip/a.cff"), list(folder));
    }
}
