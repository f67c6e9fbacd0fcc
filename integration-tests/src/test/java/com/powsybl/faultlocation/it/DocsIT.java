package com.powsybl.faultlocation.it;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.CaseFormat;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.tools.Tool;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The reference pages against the product. */
class DocsIT {

    private static final List<String> PACKAGES = List.of("java.nio.file", "java.util", "java.util.concurrent", "org.apache.commons.math3.complex",
            "com.powsybl.commons.report", "com.powsybl.computation.local", "com.powsybl.iidm.network", "com.powsybl.shortcircuit",
            "com.powsybl.faultlocation", "com.powsybl.faultlocation.json", "com.powsybl.faultlocation.comtrade",
            "com.powsybl.faultlocation.iidm.tables", "com.powsybl.faultlocation.iidm.extensions", "com.powsybl.faultlocation.iidm.modification",
            "com.powsybl.faultlocation.iidm.shortcircuit");

    @TempDir
    private Path folder;

    @Test
    void theJavaExamplesRunOneAfterTheOther() throws Exception {
        String statements = matches("(?s)```java\n(.*?)```", page("java-api.md")).collect(Collectors.joining());
        Files.writeString(folder.resolve("Example.java"), PACKAGES.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining())
                + "public class Example { public static void main(String[] args) throws Exception {\n" + statements + "} }");
        PathUtils.copyDirectory(Build.CHECKOUT.resolve("examples"), folder.resolve("examples"));
        String out = new Shell(folder).with("CLASSPATH", System.getProperty("java.class.path"))
                .run(Path.of(System.getProperty("java.home"), "bin", "java"), "-XX:TieredStopAtLevel=1", "Example.java").succeeded().out();
        // The example's fault on this line is at 47.0 km.
        assertEquals(47, Double.parseDouble(matches("NORTHGATE-MILLBROOK: AG at ([\\d.]+) km", out).findFirst().orElseThrow()), 1.5);
        assertTrue(out.contains("Line HIGHFELL-STONEBRIDGE: r from"), out);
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
        String sample = Files.readString(Build.CHECKOUT.resolve("powsybl-fault-location-api/src/test/resources/frozen/result-1.0.json"));
        Stream<String> fields = matches("\"(\\w+)\":", sample.replaceAll("(?s)(\"details\": )\\{.*?}", "$1"));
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

    private static String page(String name) throws IOException {
        return Files.readString(Build.CHECKOUT.resolve("docs").resolve(name)).replace("\r", "");
    }

    private static Stream<String> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
