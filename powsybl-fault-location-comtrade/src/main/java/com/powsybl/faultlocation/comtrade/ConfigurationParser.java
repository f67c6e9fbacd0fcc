package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.Configuration.Format;
import com.powsybl.faultlocation.comtrade.Configuration.Rate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/**
 * Parses a configuration. The channels are found by their declared counts. The lines after them are told apart by their shape,
 * because devices leave some of them out.
 */
final class ConfigurationParser {

    private static final int FIRST_REVISION = 1991;
    private static final int MOST_RATES = 10_000;
    private static final int MOST_LINE_LENGTH = 10_000;
    /** Railways run at 16.7 Hz and aircraft at 400 Hz. */
    private static final double LEAST_FREQUENCY = 10;
    private static final double MOST_FREQUENCY = 1000;
    private static final double LEAST_RATE = 1e-6;
    private static final double MOST_RATE = 1e12;

    private final Iterator<String> lines;
    private int lineNumber;

    private final List<Double> singles = new ArrayList<>();
    private final List<Rate> rates = new ArrayList<>();
    private final List<Fields> dates = new ArrayList<>();
    private Format format;

    private ConfigurationParser(String text, int firstLine) {
        lines = text.lines().iterator();
        lineNumber = firstLine - 1;
    }

    /** @param firstLine the number in its file of the text's first line */
    static Configuration parse(String text, int firstLine) throws FormatException {
        return new ConfigurationParser(text, firstLine).parse();
    }

    private Configuration parse() throws FormatException {
        Fields identity = next();
        if (identity == null) {
            throw new FormatException("the configuration is empty");
        }
        boolean anonymous = count(identity, 'A') >= 0 && count(identity, 'D') >= 0
                && identity.number(0) == count(identity, 'A') + count(identity, 'D');
        Fields counts = anonymous ? identity : required("the numbers of channels");
        int analogCount = count(counts, 'A');
        int statusCount = count(counts, 'D');
        if (analogCount < 0 && statusCount < 0 && counts.count() == 3 && counts.number(0) == counts.number(1) + counts.number(2)) {
            analogCount = (int) counts.number(1);
            statusCount = (int) counts.number(2);
        }
        if (analogCount < 0 && statusCount < 0) {
            throw counts.error("not a COMTRADE configuration: the numbers of channels are expected, such as '8,7A,1D'");
        }
        if (analogCount > Limits.ANALOG_CHANNELS || statusCount > Limits.STATUS_CHANNELS) {
            throw counts.error("beyond the limits of " + Limits.ANALOG_CHANNELS + " analog and " + Limits.STATUS_CHANNELS + " status channels");
        }
        List<Configuration.Analog> analogs = new ArrayList<>();
        for (int i = 0; i < analogCount; i++) {
            analogs.add(AnalogLine.parse(required("all its analog channels")));
        }
        statusCount = Math.max(statusCount, 0);
        for (int i = 0; i < statusCount; i++) {
            Fields status = required("all its status channels");
            if (status.count() == 1 && status.isNumber(0) && status.number(0) != i + 1 && status.number(0) != analogCount + i + 1) {
                throw status.error("only " + i + " of the " + statusCount + " declared status channels are described");
            }
        }
        readTiming();
        return assemble(anonymous ? new Fields("", 0) : identity, analogs, statusCount);
    }

    private Configuration assemble(Fields identity, List<Configuration.Analog> analogs, int statusCount) throws FormatException {
        Fields last = format == null ? null : next();
        double multiplier = last != null && last.count() == 1 && last.number(0) > 0 ? last.number(0) : 1;
        // A comma before a space is part of the station's name, unless the line has one after every comma.
        int end = identity.count();
        int device = end > 3 && identity.number(end - 1) >= FIRST_REVISION && identity.isProse(end - 3) ? end - 2 : 1;
        boolean monthFirst = identity.number(device + 1) == FIRST_REVISION || end < 3 && last == null;
        DateLine start = dates.isEmpty() ? new DateLine(null, false) : DateLine.parse(dates.get(0), monthFirst);
        DateLine trigger = dates.size() < 2 ? start : DateLine.parse(dates.get(1), monthFirst);
        double delay = Double.NaN;
        if (start.time() != null && trigger.time() != null) {
            Duration between = Duration.between(start.time(), trigger.time());
            delay = between.getSeconds() + between.getNano() * 1e-9;
        }
        double first = singles.isEmpty() ? Double.NaN : singles.get(0);
        boolean isFrequency = first >= LEAST_FREQUENCY && first <= MOST_FREQUENCY && (singles.size() > 1 || first != rates.size());
        boolean stamped = singles.size() > 1 && singles.get(1) == 0;
        return new Configuration(identity.joined(0, device), identity.text(device), analogs, statusCount, isFrequency ? first : Double.NaN,
                start.time(), new Configuration.Sampling(rates, stamped, multiplier, start.nanoseconds(), delay), format);
    }

    /** Reads the frequency, the number of rates, the rates and the two dates, up to the format. */
    private void readTiming() throws FormatException {
        for (Fields line = next(); line != null; line = next()) {
            String first = line.text(0);
            format = format(first);
            if (format != null) {
                return;
            }
            if (dates.size() >= 2) {
                throw line.error("the data format is expected: ASCII, BINARY, BINARY32 or FLOAT32");
            } else if (line.count() <= 3 && !line.isNumber(0) && (first.indexOf('/') >= 0 || line.joined(0, 2).indexOf(':') >= 0)) {
                dates.add(line);
            } else if (line.count() == 1 && singles.size() < 2 && rates.isEmpty() && dates.isEmpty()) {
                singles.add(Fields.parse(first.toUpperCase(Locale.ROOT).replace("HZ", "").trim()));
            } else if (line.count() == 2 && (line.isNumber(0) || first.isEmpty()) && line.isNumber(1) && !singles.isEmpty() && dates.isEmpty()) {
                addRate(line);
            } else if (line.count() == 2 && line.text(1).indexOf(':') >= 0) {
                dates.add(line);
            } else if (line.count() > 0) {
                throw line.error(singles.isEmpty() ? "the line frequency is expected; more channels may be described than are declared"
                        : "a sampling rate with its last sample, or a date, is expected");
            }
        }
        if (dates.size() < 2) {
            throw new FormatException("line " + lineNumber + ": the configuration ends before its dates and its data format");
        }
    }

    private void addRate(Fields line) throws FormatException {
        double hertz = line.isNumber(0) ? line.number(0) : 0;
        if (hertz != 0 && !(hertz >= LEAST_RATE && hertz <= MOST_RATE) || line.number(1) < 0) {
            throw line.error("not a possible sampling rate and sample number");
        }
        if (line.number(1) > Limits.SAMPLES) {
            throw line.error("declares more samples than the limit of " + Limits.SAMPLES);
        }
        if (rates.size() == MOST_RATES) {
            throw line.error("more sampling rates than the limit of " + MOST_RATES);
        }
        // Some devices always write the same number of rates, and fill the unused ones with zeros.
        if (line.number(1) > 0 || rates.isEmpty()) {
            rates.add(new Rate(hertz, (long) line.number(1)));
        }
    }

    private static Format format(String text) {
        if (text.isEmpty() || text.charAt(0) <= '9') {
            return null;
        }
        return switch (text.toUpperCase(Locale.ROOT).replace(" ", "").replace("_", "")) {
            case "ASCII", "ASC", "TEXT" -> Format.ASCII;
            case "BINARY", "BINARY16", "BIN" -> Format.BINARY;
            case "BINARY32" -> Format.BINARY32;
            case "FLOAT32", "FLOAT" -> Format.FLOAT32;
            default -> null;
        };
    }

    /** The number before a letter, as in {@code 7A}; negative if no field has one. */
    private static int count(Fields line, char letter) {
        for (int i = Math.min(line.count(), 3) - 1; i >= 1; i--) {
            String text = line.text(i);
            if (!text.isEmpty() && Character.toUpperCase(text.charAt(text.length() - 1)) == letter) {
                double count = Fields.parse(text.substring(0, text.length() - 1).trim());
                if (count >= 0) {
                    return (int) count;
                }
            }
        }
        return -1;
    }

    private Fields required(String what) throws FormatException {
        Fields line = next();
        if (line == null) {
            throw new FormatException("line " + lineNumber + ": the configuration ends before " + what);
        }
        return line;
    }

    /** The next line that has more than padding and end-of-file marks, or null. */
    private Fields next() throws FormatException {
        while (lines.hasNext()) {
            String line = lines.next();
            lineNumber++;
            if (!line.trim().isEmpty()) {
                if (line.trim().length() > MOST_LINE_LENGTH) {
                    throw new FormatException("line " + lineNumber + ": longer than the limit of " + MOST_LINE_LENGTH + " characters");
                }
                return new Fields(line.trim(), lineNumber);
            }
        }
        return null;
    }
}
