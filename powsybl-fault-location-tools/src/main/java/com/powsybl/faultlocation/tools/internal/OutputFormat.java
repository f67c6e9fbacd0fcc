package com.powsybl.faultlocation.tools.internal;

import java.nio.file.Path;
import java.util.Locale;

/** The format of a command's {@code --output-file}. */
public enum OutputFormat {
    JSON,
    CSV;

    public static final String FILE_OPTION = "output-file";
    public static final String FORMAT_OPTION = "output-format";

    /** What {@code --output-format} says, else CSV for a file named so, else JSON. */
    public static OutputFormat of(Arguments arguments) {
        arguments.requireWith(FORMAT_OPTION, FILE_OPTION);
        boolean namedCsv = arguments.path(FILE_OPTION).map(Path::toString).orElse("").toLowerCase(Locale.ROOT).endsWith(".csv");
        return arguments.choice(FORMAT_OPTION, OutputFormat.class).orElse(namedCsv ? CSV : JSON);
    }
}
