package com.powsybl.faultlocation.it;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.CaseFormat;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.ResultShapes;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import com.powsybl.tools.Tool;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

/** The reference pages against the product. */
class DocsIT {

    private static final List<String> PACKAGES = List.of("java.nio.file", "java.util", "java.util.concurrent", "org.apache.commons.math3.complex",
            "com.powsybl.commons.report", "com.powsybl.computation.local", "com.powsybl.iidm.network", "com.powsybl.shortcircuit",
            "com.powsybl.faultlocation", "com.powsybl.faultlocation.json", "com.powsybl.faultlocation.comtrade",
            "com.powsybl.faultlocation.iidm.tables", "com.powsybl.faultlocation.iidm.extensions", "com.powsybl.faultlocation.iidm.modification",
            "com.powsybl.faultlocation.iidm.shortcircuit", "com.powsybl.faultlocation.recording", "java.io", "java.time", "java.util.function",
            "java.util.stream");

    @TempDir
    private Path folder;

    @Test
    void theJavaExamplesRunOneAfterTheOther() throws Exception {
        String out = run(javaBlocks().filter(block -> !declaresTypes(block)).collect(Collectors.joining()));
        // The example's fault on this line is at 47.0 km.
        assertEquals(47, Double.parseDouble(matches("NORTHGATE-MILLBROOK: AG at ([\\d.]+) km", out).findFirst().orElseThrow()), 1.5);
        assertTrue(out.contains("Line HIGHFELL-STONEBRIDGE: r from"), out);
    }

    @Test
    void theExampleRecordSourceLocatesAFaultAndSkipsBadFiles() throws Exception {
        Path texts = Files.createDirectory(folder.resolve("texts"));
        for (RecordEntry entry : Comtrade.folder(Build.CHECKOUT.resolve("examples/records")).list(skipped -> fail(skipped.reason()))) {
            if (entry.getName().contains("20260314-1407")) {
                Files.write(texts.resolve(entry.getStationName() + ".txt"), asText(entry));
            }
        }
        Files.writeString(texts.resolve("notes.txt"), "A storm");
        Files.writeString(texts.resolve("torn.txt"), "RIVERTON,BAY HARBOUR,2026-03-14T15:00\n0,1\n");
        String first = javaBlocks().findFirst().orElseThrow();
        String out = run(first.replace("Comtrade.folder(Path.of(\"examples/records\"))", "new TextFolder(Path.of(\"texts\"))"));
        assertEquals(47, Double.parseDouble(matches("NORTHGATE-MILLBROOK: AG at ([\\d.]+) km", out).findFirst().orElseThrow()), 1.5);
        FaultLocationResult result = FaultLocationJson.readResult(folder.resolve("result.json"));
        assertEquals(List.of("NORTHGATE.txt", "MILLBROOK.txt"), result.getEvents().get(0).getRecords());
        assertEquals(List.of("notes.txt", "torn.txt"), result.getSkipped().stream().map(SkippedInput::file).toList());
    }

    @Test
    void eachLinkLeadsToAPageAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Build.CHECKOUT.resolve("docs"))) {
            for (Path page : Stream.concat(docs, Stream.of(Build.CHECKOUT.resolve("README.md"), Build.CHECKOUT.resolve("examples/README.md")))
                    .filter(file -> file.toString().endsWith(".md")).toList()) {
                for (String link : matches("]\\(([^):]+)\\)", Files.readString(page)).toList()) {
                    String[] parts = link.split("#");
                    Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                    if (!Files.exists(target) || parts.length > 1 && !anchors(target).contains(parts[1])) {
                        broken.add(Build.CHECKOUT.relativize(page) + " -> " + link);
                    }
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void eachParameterIsListedWithItsKeyAndItsDefault() throws IOException {
        ByteArrayOutputStream defaults = new ByteArrayOutputStream();
        FaultLocationJson.write(new FaultLocationParameters(), defaults);
        String page = page("parameters.md");
        new ObjectMapper().readTree(defaults.toByteArray()).properties().stream().filter(field -> !"version".equals(field.getKey()))
                .map(field -> "| `%s` | `%s` | `%s` |".formatted(CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, field.getKey()), field.getKey(),
                        field.getValue().asText()))
                .forEach(row -> assertTrue(page.contains(row), "docs/parameters.md lacks " + row));
    }

    @Test
    void eachFieldAndEachCodeOfAResultIsListed() throws IOException {
        String frozen = Files.readString(Build.CHECKOUT.resolve("powsybl-fault-location-api/src/test/resources/frozen/result-1.0.json"))
                + Files.readString(Build.CHECKOUT.resolve("powsybl-fault-location-iidm/src/test/resources/frozen/result-1.1.json"));
        Stream<String> fields = Stream.concat(matches("\"(\\w+)\":", frozen.replaceAll("(?s)(\"details\": )\\{.*?}", "$1")),
                ResultShapes.RESULT.allFields().map(Field::name));
        Stream<String> codes = Stream.<Enum<?>[]>of(EventStatus.values(), LineStatus.values(), WarningCode.values()).flatMap(Stream::of)
                .map(Enum::name);
        String page = page("extensions.md");
        assertEquals(List.of(), Stream.concat(fields, codes).distinct().filter(name -> !page.contains("`" + name + "`")).toList());
    }

    @Test
    void eachOptionIsListed() throws IOException {
        String page = page("commands.md");
        List<String> options = ServiceLoader.load(Tool.class).stream().map(tool -> tool.get().getCommand())
                .filter(command -> command.getName().startsWith("fault-")).flatMap(command -> command.getOptions().getOptions().stream())
                .map(option -> option.hasLongOpt() ? "--" + option.getLongOpt() : "-" + option.getOpt()).toList();
        assertTrue(options.contains("--case-file"));
        assertEquals(List.of(), options.stream().filter(option -> !page.matches("(?s).*`" + option + "[ `].*")).toList());
    }

    /** Runs some statements in a copy of the example, beside the types that the page declares, and returns what they print. */
    private String run(String statements) throws Exception {
        Files.writeString(folder.resolve("Example.java"), PACKAGES.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining())
                + "public class Example { public static void main(String[] args) throws Exception {\n" + statements + "} }\n"
                + javaBlocks().filter(DocsIT::declaresTypes).collect(Collectors.joining()));
        PathUtils.copyDirectory(Build.CHECKOUT.resolve("examples"), folder.resolve("examples"));
        return new Shell(folder).with("CLASSPATH", System.getProperty("java.class.path"))
                .run(Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:TieredStopAtLevel=1", "Example.java").succeeded().out();
    }

    private static Stream<String> javaBlocks() throws IOException {
        return matches("(?s)```java\n(.*?)```", page("java-api.md"));
    }

    private static boolean declaresTypes(String block) {
        return block.startsWith("record ");
    }

    /** A record of the example, whose channels are in the order and the units of the page's text format. */
    private static List<String> asText(RecordEntry entry) {
        Recording recording = entry.open();
        Samples samples = recording.read(0, 1, 2, 3, 4, 5);
        Stream<String> rows = IntStream.range(0, samples.times().length).mapToObj(
                k -> samples.times()[k] + Stream.of(samples.values()).map(channel -> "," + channel[k]).collect(Collectors.joining()));
        return Stream.concat(Stream.of(entry.getStationName() + "," + entry.getDeviceId() + "," + recording.getStartTime().orElseThrow()), rows)
                .toList();
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return matches("(?m)^#+ (.*)$", Files.readString(page))
                .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-')).toList();
    }

    private static String page(String name) throws IOException {
        return Files.readString(Build.CHECKOUT.resolve("docs").resolve(name)).replace("\r", "");
    }

    private static Stream<String> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
