package com.powsybl.faultlocation.tools.internal;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.datasource.DataSource;
import com.powsybl.commons.datasource.ReadOnlyDataSource;
import com.powsybl.iidm.network.Exporter;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells when a network was saved by a later PowSyBl than this one. */
final class IidmVersions {

    private static final String EXPORT_OPTION = "iidm.export.xml.version";
    /** The version is in the root element, which a licence or a comment may precede. */
    private static final int HEAD_BYTES = 8192;
    /** As XIIDM, JIIDM and BIIDM give it. */
    private static final Pattern VERSION = Pattern.compile(
            "(?s)(?:/schema/iidm/(?:equipment/)?|\\A\\s*\\{\\s*\"version\"\\s*:\\s*\"|\\ABinary IIDM..)"
            + "(\\d{1,3}[._]\\d{1,3})");

    private IidmVersions() {
    }

    /** What to do, if the file is IIDM of a version that this PowSyBl does not know. */
    static Optional<String> advice(Path file) {
        String known = Optional.ofNullable(Exporter.find("XIIDM")).stream().flatMap(exporter -> exporter.getParameters().stream())
                .filter(parameter -> parameter.getName().equals(EXPORT_OPTION))
                .map(parameter -> parameter.getDefaultValue().toString()).findFirst().orElse(null);
        return version(file).filter(found -> known != null && Arrays.compare(numbers(found), numbers(known)) > 0)
                .map(found -> "it is IIDM " + found + ", and this PowSyBl reads up to " + known + ". Export it again with " + EXPORT_OPTION + "="
                        + known + ", which is -E " + EXPORT_OPTION + "=" + known + " in convert-network, or a parameter of save in pypowsybl");
    }

    private static Optional<String> version(Path file) {
        try {
            ReadOnlyDataSource source = DataSource.fromPath(file);
            for (String name : source.listNames("(?i)" + Pattern.quote(source.getBaseName()) + "\\.([xjb]?iidm|xml|json|bin)")) {
                try (InputStream in = source.newInputStream(name)) {
                    Matcher version = VERSION.matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1));
                    if (version.find()) {
                        return Optional.of(version.group(1).replace('_', '.'));
                    }
                }
            }
            return Optional.empty();
        } catch (IOException | UncheckedIOException | PowsyblException e) {
            // The importer's own error says why the file cannot be read.
            return Optional.empty();
        }
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }
}
