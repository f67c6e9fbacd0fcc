package com.powsybl.faultlocation.tools.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The format of a command's {@code --output-file}. */
public enum OutputFormat {
    JSON,
    CSV;

    public static final String FILE_OPTION = "output-file";
    public static final String FORMAT_OPTION = "output-format";

    private static final Pattern WORKBOOK = Pattern.compile("(?is).*\\.(xls[xmb]?|ods)");

    /** What {@code --output-format} says, else CSV for a file named so, else JSON. */
    public static OutputFormat of(Arguments arguments) {
        arguments.requireWith(FORMAT_OPTION, FILE_OPTION);
        boolean namedCsv = arguments.path(FILE_OPTION).map(Path::toString).orElse("").toLowerCase(Locale.ROOT).endsWith(".csv");
        Optional<OutputFormat> chosen = arguments.choice(FORMAT_OPTION, OutputFormat.class);
        if (chosen.isEmpty()) {
            refuseWorkbook(arguments, FILE_OPTION);
        }
        return chosen.orElse(namedCsv ? CSV : JSON);
    }

    /** Fails if an output is named as a workbook, which no spreadsheet would then open. */
    public static void refuseWorkbook(Arguments arguments, String option) {
        arguments.path(option).filter(file -> WORKBOOK.matcher(file.toString()).matches()).ifPresent(file -> {
            throw new CommandFailure("--" + option + ": " + file + " would not be a workbook. Name it .csv, which a spreadsheet opens");
        });
    }
}
