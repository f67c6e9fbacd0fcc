package com.powsybl.faultlocation.iidm.internal.table;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a date and time, also as a spreadsheet writes it again. It refuses one that could mean two things. */
final class Times {

    /** Wherever dates have dots, the day comes first. With slashes or hyphens it may be either. */
    private static final List<String> DATES = List.of("uuuu-M-d", "uuuu/M/d", "uuuu.M.d", "d.M.uuuu", "d/M/uuuu", "M/d/uuuu", "d-M-uuuu", "M-d-uuuu",
            "d MMM uuuu", "d-MMM-uuuu");
    private static final List<DateTimeFormatter> FORMATS = DATES.stream()
            .flatMap(date -> Stream.of(format(date + " H", "[XXX]"), format(date + " h", " a"))).toList();

    private Times() {
    }

    /** As the clock showed it: an offset, if there is one, is dropped. */
    static LocalDateTime parse(String column, String cell) {
        String text = cell.replace(',', '.').replaceAll("\\h+", " ");
        Optional<LocalDateTime> iso = parse(text.replace(' ', 'T'), DateTimeFormatter.ISO_DATE_TIME);
        List<LocalDateTime> readings = iso.map(List::of)
                .orElseGet(() -> FORMATS.stream().flatMap(format -> parse(text, format).stream()).distinct().toList());
        if (readings.isEmpty()) {
            throw new BadRowException(column + " " + Row.quoted(cell) + " is not a date and time written as 2024-12-31T23:59:59.123");
        }
        if (readings.size() > 1) {
            throw new BadRowException(column + " " + Row.quoted(cell) + " may have the day or the month first: write "
                    + readings.get(0) + " or " + readings.get(1));
        }
        return readings.get(0);
    }

    private static Optional<LocalDateTime> parse(String text, DateTimeFormatter format) {
        try {
            return Optional.of(LocalDateTime.parse(text, format));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static DateTimeFormatter format(String upToTheHour, String end) {
        return new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(upToTheHour + ":mm")
                .optionalStart().appendPattern(":ss").appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true).optionalEnd()
                .appendPattern(end).toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
    }
}
