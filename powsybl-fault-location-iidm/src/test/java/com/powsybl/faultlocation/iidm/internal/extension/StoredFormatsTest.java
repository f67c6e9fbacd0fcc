package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.io.TreeDataFormat;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.FaultHistoryAdder;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.faultlocation.internal.format.Format;
import com.powsybl.faultlocation.internal.format.ParameterShape;
import com.powsybl.faultlocation.internal.format.ResultShapes;
import com.powsybl.faultlocation.internal.format.Shape;
import com.powsybl.faultlocation.internal.format.Version;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.serde.ExportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/**
 * Every version of every format against its shape, its schema and its frozen samples. A version is released once it has a frozen layout.
 * {@code -Dformats.write=schemas} rewrites the schemas of a version that is not released, and {@code -Dformats.write=frozen} releases it.
 */
class StoredFormatsTest {

    private static final String WRITE = System.getProperty("formats.write", "");
    private static final Path SCHEMAS = Path.of("src/main/resources/xsd");
    private static final Path FROZEN = Path.of("src/test/resources/frozen");
    private static final Version NEWEST = Collections.max(List.of(Version.values()));
    private static final Map<String, Format<?>> EXTENSIONS = new TreeMap<>(Map.of(MeasurementPoints.NAME, ExtensionShapes.POINTS,
            LineData.NAME, ExtensionShapes.SECTIONS, FaultHistory.NAME, ExtensionShapes.HISTORY, EstimatedParameters.NAME, ExtensionShapes.ESTIMATE));
    private static final Map<String, TreeDataFormat> SUFFIXES = Map.of("xiidm", TreeDataFormat.XML, "jiidm", TreeDataFormat.JSON,
            "biidm", TreeDataFormat.BIN);

    @TempDir
    Path folder;

    @BeforeAll
    static void writeWhatIsAskedFor() throws IOException {
        if (WRITE.isEmpty()) {
            return;
        }
        assertFalse(Files.exists(layoutFile(NEWEST)), "Version " + NEWEST + " is released, and must not change");
        for (Map.Entry<String, Format<?>> extension : EXTENSIONS.entrySet()) {
            if (extension.getValue().current() == NEWEST) {
                Files.writeString(schemaFile(extension.getValue(), NEWEST), Schemas.of(extension.getKey(), extension.getValue(), NEWEST));
            }
        }
        if ("frozen".equals(WRITE)) {
            Files.write(layoutFile(NEWEST), layout(NEWEST));
            SUFFIXES.keySet().forEach(suffix -> save(Samples.network(NEWEST), NEWEST, frozen("extensions", NEWEST, suffix)));
            FaultLocationJson.write(Samples.of(ResultShapes.FORMAT, NEWEST), frozen("result", NEWEST, "json"));
            FaultLocationJson.write(Samples.of(ParameterShape.FORMAT, NEWEST), frozen("parameters", NEWEST, "json"));
        }
    }

    @ParameterizedTest
    @EnumSource(Version.class)
    void eachSchemaAgreesWithItsShape(Version version) throws Exception {
        for (Map.Entry<String, Format<?>> extension : EXTENSIONS.entrySet()) {
            if (extension.getValue().versions().contains(version)) {
                Path file = schemaFile(extension.getValue(), version);
                assertIterableEquals(Schemas.outline(Schemas.of(extension.getKey(), extension.getValue(), version)),
                        Schemas.outline(Files.readString(file)), file + " is not its shape's. A new field needs since(" + NEWEST.name()
                                + "), and -Dformats.write=schemas then rewrites the schemas");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Version.class)
    void aReleasedVersionKeepsItsLayoutAndItsSamplesOpenWhole(Version version) throws IOException {
        assumeTrue(version != NEWEST || Files.exists(layoutFile(version)), "not released yet");
        assertIterableEquals(Files.readAllLines(layoutFile(version)), layout(version), version + " is released: a new field needs since()");
        // The samples of 1.0 were made by hand, and ExtensionsTest and FaultLocationJsonTest have their values.
        if (version != Version.V1_0) {
            for (String suffix : SUFFIXES.keySet()) {
                assertEquals(Samples.content(Samples.network(version)), Samples.content(Network.read(frozen("extensions", version, suffix))), suffix);
            }
            assertEquals(Samples.of(ResultShapes.FORMAT, version), FaultLocationJson.readResult(frozen("result", version, "json")));
            assertEquals(values(Samples.of(ParameterShape.FORMAT, version)),
                    values(FaultLocationJson.readParameters(frozen("parameters", version, "json"))));
        }
    }

    @ParameterizedTest
    @EnumSource(Version.class)
    void everyFieldOfAVersionSurvivesEachKindOfFile(Version version) {
        for (String suffix : SUFFIXES.keySet()) {
            Network network = Samples.network(version);
            assertEquals(Samples.content(network), Samples.content(Network.read(save(network, version, folder.resolve("n." + suffix)))), suffix);
        }
        NetworkSerDe.validate(folder.resolve("n.xiidm"));
        Path json = folder.resolve("file.json");
        FaultLocationJson.write(Samples.of(ResultShapes.FORMAT, version), json);
        assertEquals(Samples.of(ResultShapes.FORMAT, version), FaultLocationJson.readResult(json));
        FaultLocationJson.write(Samples.of(ParameterShape.FORMAT, version), json);
        assertEquals(values(Samples.of(ParameterShape.FORMAT, version)), values(FaultLocationJson.readParameters(json)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xiidm", "jiidm", "biidm"})
    void anOlderVersionIsWrittenOnRequestWithoutTheNewerFields(String suffix) {
        Network read = Network.read(save(Samples.network(NEWEST), Version.V1_0, folder.resolve("old." + suffix)));
        FaultEvent written = FaultHistory.of(Samples.network(NEWEST).getLine(Samples.LINE)).get(0);
        FaultEvent event = FaultHistory.of(read.getLine(Samples.LINE)).get(0);
        assertEquals(List.of(written.getDistance(), written.getRecords(), List.of()),
                List.of(event.getDistance(), event.getRecords(), event.getStretches()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        xiidm | (fault_history/)1_0                   | $11_9 | the head of the file gives it an unknown version or namespace, or none
        jiidm | ("faultHistory",\\s*"version" : ")1.0 | $11.9 | the format's version is '1.9'
        """)
    void aNewerExtensionIsSaidToBeSo(String suffix, String version, String newer, String finding) throws IOException {
        Path file = edited(suffix, text -> text.replaceAll(version, newer));
        String message = assertThrows(PowsyblException.class, () -> Network.read(file)).getMessage();
        assertTrue(message.contains("faultHistory of ") && message.contains(finding + ", but this release reads 1.0, 1.1")
                && message.contains("needs a newer release"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xiidm", "jiidm"})
    void unknownValuesBecomeRemarksAndNeverAnAnswer(String suffix) throws IOException {
        Line line = Network.read(edited(suffix, text -> text.replaceAll("\"(LOCATED|ESTIMATED|POOR_FIT|TWO_END|ROUTE)\"", "\"NEW_$1\"")
                .replaceAll("\"TWO\"(,?\\s*\"?stationName)", "\"THREE\"$1"))).getLine(Samples.LINE);
        FaultEvent event = FaultHistory.of(line).get(0);
        assertEquals(EventStatus.UNDETERMINED, event.getStatus());
        assertEquals(List.of(LocationMethod.SETTING_FREE), event.getMethodResults().stream().map(MethodResult::getMethod).toList());
        assertEquals(Optional.of("7"), event.getPlace().orElseThrow().getTowerBefore());
        assertEquals(List.of(WarningCode.UNKNOWN_VALUE, WarningCode.UNKNOWN_VALUE), event.getWarnings().stream().map(FaultWarning::code).toList());
        assertEquals("The stored code 'NEW_POOR_FIT' is unknown to this release, and is read as UNKNOWN_VALUE. a < b & \"c\"",
                event.getWarnings().get(0).message());
        assertTrue(event.getReason().orElseThrow().matches(".*'NEW_LOCATED'.*'NEW_TWO_END'.*'NEW_ROUTE'.*"), event.getReason().toString());
        LineEstimate estimate = EstimatedParameters.of(line).orElseThrow();
        assertEquals(LineStatus.FAILED, estimate.getStatus());
        assertTrue(estimate.getReason().orElseThrow().contains("'NEW_ESTIMATED'"));
        assertEquals(2, MeasurementPoints.of(line).size());
    }

    @Test
    void aStretchKeepsItsOwnLineAndFollowsARenamedOne() {
        Network network = Grids.chain();
        Line line = network.getLine("L1");
        FaultHistoryAdder.on(line).withEvent(FaultEvent.builder().setLineId("L0").setStatus(EventStatus.LOCATED).setCircuitLines(List.of("L0", "L2"))
                .setStretches(List.of(new Stretch("L0", 0.9, 1), new Stretch("L2", 0, 0.2))).build()).add();
        FaultEvent read = FaultHistory.of(NetworkSerDe.copy(network).getLine("L1")).get(0);
        assertEquals(List.of(new Stretch("L1", 0.9, 1), new Stretch("L2", 0, 0.2)), read.getStretches());
        assertEquals(List.of("L1", "L2"), read.getCircuitLines());
    }

    @Test
    void aFormatMustListTheVersionOfEachOfItsFields() {
        assertThrows(IllegalStateException.class, () -> Format.of("result", ResultShapes.RESULT, Version.V1_0));
    }

    private Path edited(String suffix, UnaryOperator<String> edit) throws IOException {
        return Files.writeString(folder.resolve("edited." + suffix), edit.apply(Files.readString(frozen("extensions", Version.V1_0, suffix))));
    }

    private static List<Object> values(FaultLocationParameters parameters) {
        return ParameterShape.PARAMETERS.fields().stream().map(field -> field.getter().apply(parameters)).toList();
    }

    /** Writes each extension that has the version in it. */
    private static Path save(Network network, Version version, Path file) {
        ExportOptions options = new ExportOptions().setFormat(SUFFIXES.get(StringUtils.substringAfterLast(file.toString(), ".")));
        EXTENSIONS.forEach((name, format) -> {
            if (format.versions().contains(version)) {
                options.addExtensionVersion(name, version.toString());
            }
        });
        NetworkSerDe.write(network, options, file);
        return file;
    }

    /** Each field of each format that has the version, in order. */
    private static List<String> layout(Version version) {
        return Stream.concat(EXTENSIONS.values().stream(), Stream.of(ResultShapes.FORMAT, ParameterShape.FORMAT))
                .filter(format -> format.versions().contains(version)).flatMap(format -> layout(format.name(), format.shape(), version)).toList();
    }

    private static Stream<String> layout(String owner, Shape<?> shape, Version version) {
        return shape.fields(version).stream().flatMap(field -> {
            String path = owner + "." + field.name();
            String line = path + " " + field.kind() + (field.itemName() == null ? "" : " of " + field.itemName())
                    + (field.isDerived() ? " derived" : "") + (field.isImplied() ? " implied" : "");
            return Stream.concat(Stream.of(line), Stream.ofNullable(field.shape()).flatMap(inner -> layout(path, inner, version)));
        });
    }

    private static Path schemaFile(Format<?> format, Version version) {
        return SCHEMAS.resolve(ShapeSerDe.schemaFile(format, version));
    }

    private static Path layoutFile(Version version) {
        return frozen("layout", version, "txt");
    }

    private static Path frozen(String name, Version version, String suffix) {
        return FROZEN.resolve(name + "-" + version + "." + suffix);
    }
}
