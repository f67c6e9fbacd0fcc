package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.io.TreeDataFormat;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.FaultHistoryAdder;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.iidm.internal.table.RefusedLineData;
import com.powsybl.faultlocation.iidm.tables.FaultLocationTables;
import com.powsybl.faultlocation.internal.format.Version;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.serde.AbstractTreeDataExporter;
import com.powsybl.iidm.serde.ExportOptions;
import com.powsybl.iidm.serde.ImportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The extensions in an export that is anonymized, or strict about extensions. */
class ExportOptionsTest {

    private static final Version NEWEST = Collections.max(List.of(Version.values()));

    @TempDir
    Path folder;

    /** Without its tie line, which PowSyBl 6.8 cannot restore. */
    private static Network withoutTieLine(Network network) {
        network.getTieLine("TIE").remove();
        return network;
    }

    private static Network withEvent(FaultEvent.Builder event) {
        Network network = withoutTieLine(Grids.chain());
        FaultHistoryAdder.on(network.getLine("L1")).withEvent(event.setLineId("L1").setStatus(EventStatus.LOCATED).build()).add();
        return network;
    }

    private Path anonymized(Network network, String format) {
        Properties options = new Properties();
        options.put(AbstractTreeDataExporter.ANONYMISED, "true");
        Path file = folder.resolve("network." + format.toLowerCase(Locale.ROOT));
        network.write(format, options, file);
        return file;
    }

    private Network readWithoutMapping(Path file) throws IOException {
        Files.delete(folder.resolve("network_mapping.csv"));
        return Network.read(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"XIIDM", "JIIDM", "BIIDM"})
    void noTextOrCoordinateIsLeftAndTheMappingRestoresThemAll(String format) throws IOException {
        Network network = withoutTieLine(Samples.network(NEWEST));
        Path file = anonymized(network, format);
        assertEquals(Samples.content(network), Samples.content(Network.read(file)));

        // Each text of the sample is a field's name, a hyphen and a number.
        Pattern secret = Pattern.compile("[a-z]-\\d|latitude|iterations|L1");
        assertTrue(secret.matcher(Samples.content(network).toString()).results().count() > 50);
        Line line = readWithoutMapping(file).getLineStream().filter(each -> !FaultHistory.of(each).isEmpty()).findFirst().orElseThrow();
        assertFalse(secret.matcher(Samples.content(line).toString()).find(), Samples.content(line).toString());
        FaultEvent event = FaultHistory.of(network.getLine(Samples.LINE)).get(0);
        assertEquals(event.getDistance(), FaultHistory.of(line).get(0).getDistance());
    }

    @Test
    void theFileItselfHasNoCoordinatesAndIsValid() throws IOException {
        FaultPlace place = FaultPlace.builder().setPosition(new GeoPoint(45.678, -1.234)).build();
        Path file = anonymized(withEvent(FaultEvent.builder().setPlace(place)), "XIIDM");
        NetworkSerDe.validate(file);
        String xml = Files.readString(file);
        assertTrue(xml.contains("latitude") && !xml.contains("45.678") && !xml.contains("1.234"), xml);
    }

    @Test
    void aStretchNamesItsLineByThatLinesAlias() throws IOException {
        Network read = readWithoutMapping(anonymized(withEvent(FaultEvent.builder().setStretches(List.of(new Stretch("L2", 0, 0.2)))), "XIIDM"));
        Line line = read.getLineStream().filter(each -> !FaultHistory.of(each).isEmpty()).findFirst().orElseThrow();
        Line other = read.getLineStream().filter(each -> each != line).findFirst().orElseThrow();
        assertEquals(List.of(new Stretch(other.getId(), 0, 0.2)), FaultHistory.of(line).get(0).getStretches());
    }

    @Test
    void awkwardTextsDoNotSpoilTheMapping() {
        Network network = withEvent(FaultEvent.builder().setRecords(List.of("#7", "a;\"b\"", " L1 ", "", "x\ny", "ж".repeat(9000))));
        assertEquals(List.of("#7", "a;\"b\"", "L1", "", "x y", "ж".repeat(4000)),
                FaultHistory.of(Network.read(anonymized(network, "XIIDM")).getLine("L1")).get(0).getRecords());
    }

    @Test
    void thePlainTextsThatRelease1LeftInAnAnonymizedFileAreNotTakenForAliases() throws IOException {
        Network network = withoutTieLine(Grids.chain());
        MeasurementPointsAdder.on(network.getLine("L1")).withPoint(MeasurementPoint.builder().setSide(TwoSides.ONE).setDeviceId("7").build()).add();
        Path file = anonymized(network, "XIIDM");
        Files.writeString(file, Files.readString(file).replaceAll("(fault_measurement_points/)\\d_\\d", "$11_0")
                .replaceAll("deviceId=\"\\w+\"", "stationName=\"Upper Mill\" deviceId=\"A\""));
        MeasurementPoint point = MeasurementPoints.of(Network.read(file).getLine("L1")).get(0);
        assertEquals(List.of("Upper Mill", "A"), List.of(point.getStationName(), point.getDeviceId()));
    }

    @Test
    void aVersionThatCannotBeAnonymizedIsRefused() {
        ExportOptions options = new ExportOptions().setAnonymized(true).addExtensionVersion(FaultHistory.NAME, "1.0");
        Network network = withEvent(FaultEvent.builder());
        String message = assertThrows(PowsyblException.class, () -> NetworkSerDe.write(network, options, folder.resolve("n.xiidm"))).getMessage();
        assertTrue(message.contains("faultHistory cannot be anonymized"), message);
    }

    @ParameterizedTest
    @EnumSource(TreeDataFormat.class)
    void aStrictExportWorksAfterABadRowOfLineData(TreeDataFormat format) throws IOException {
        Network network = Grids.chain();
        FaultLocationTables.of(network).loadLineData(Files.writeString(folder.resolve("data.csv"), "line_id,length_km\nL1,long\nL2,70\n"));
        assertTrue(RefusedLineData.reason(network.getLine("L1")).isPresent());
        Path file = folder.resolve("network");
        NetworkSerDe.write(network, new ExportOptions().setFormat(format).setThrowExceptionIfExtensionNotFound(true), file);
        Network read = NetworkSerDe.read(file, new ImportOptions().setFormat(format).setThrowExceptionIfExtensionNotFound(true));
        assertEquals(List.of(), LineData.of(read.getLine("L1")));
        assertEquals(70, LineData.of(read.getLine("L2")).get(0).getLengthKm().orElseThrow());
    }
}
