package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.Configuration.Format;
import com.powsybl.faultlocation.comtrade.Configuration.Rate;
import com.powsybl.faultlocation.comtrade.internal.Limits;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;
import com.powsybl.faultlocation.recording.StatusChannel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Parses a configuration. The channels are found by their declared counts. The lines after them are told apart by their shape,
 * because devices leave some of them out.
 */
final class ConfigurationParser {

    /** Railways run at 16.7 Hz and aircraft at 400 Hz. */
    private static final double LEAST_FREQUENCY = 10;
    private static final double MOST_FREQUENCY = 1000;
    private static final double LEAST_RATE = 1e-6;
    private static final double MOST_RATE = 1e12;
    /** The fields of a status channel before its normal state: number, name, phase and circuit. */
    private static final int STATUS_TEXTS = 4;

    private final ConfigurationLines lines;

    private final List<Double> singles = new ArrayList<>();
    private final List<Rate> rates = new ArrayList<>();
    private final List<Fields> dates = new ArrayList<>();
    private Format format;

    private ConfigurationParser(ConfigurationLines lines) {
        this.lines = lines;
    }

    static Configuration parse(ConfigurationLines lines) throws FormatException {
        return new ConfigurationParser(lines).parse();
    }

    private Configuration parse() throws FormatException {
        Heading heading = Heading.read(lines);
        int analogCount = heading.analogCount();
        int statusCount = heading.statusCount();
        List<Configuration.Analog> analogs = new ArrayList<>();
        for (int i = 0; i < analogCount; i++) {
            analogs.add(AnalogLine.parse(lines.required("all its analog channels")));
        }
        List<StatusChannel> statuses = new ArrayList<>();
        for (int i = 0; i < statusCount; i++) {
            Fields status = lines.required("all its status channels");
            if (status.count() == 1 && status.isNumber(0) && status.number(0) != i + 1 && status.number(0) != analogCount + i + 1) {
                throw status.error("only " + i + " of the " + statusCount + " declared status channels are described");
            }
            statuses.add(statusChannel(status));
        }
        readTiming();
        return assemble(heading, analogs, statuses);
    }

    /** Parses {@code n,name,phase,circuit,normal}, or the {@code n,name,normal} of 1991. A name may hold commas. */
    private static StatusChannel statusChannel(Fields line) {
        int last = line.count() - 1;
        boolean hasNormal = last >= 2 && (line.number(last) == 0 || line.number(last) == 1);
        StatusChannel.Builder channel = StatusChannel.builder().setNormallyOn(hasNormal && line.number(last) == 1);
        int end = hasNormal ? last : last + 1;
        if (end >= STATUS_TEXTS) {
            return channel.setName(line.joined(1, end - 2)).setPhase(line.text(end - 2)).setCircuit(line.text(end - 1)).build();
        }
        return channel.setName(line.joined(1, end)).build();
    }

    private Configuration assemble(Heading heading, List<Configuration.Analog> analogs, List<StatusChannel> statuses) throws FormatException {
        Fields last = format == null ? null : lines.next();
        double multiplier = last != null && last.count() == 1 && last.number(0) > 0 ? last.number(0) : 1;
        ClockLines clock = last != null && last.count() == 1 ? ClockLines.read(lines) : ClockLines.ABSENT;
        boolean of1991 = Fields.parse(heading.revision()) == Heading.FIRST_REVISION || heading.revision().isEmpty() && last == null;
        DateLine start = dates.isEmpty() ? new DateLine(null, false) : DateLine.parse(dates.get(0), of1991);
        DateLine trigger = dates.size() < 2 ? start : DateLine.parse(dates.get(1), of1991);
        double delay = Double.NaN;
        if (start.time() != null && trigger.time() != null) {
            Duration between = Duration.between(start.time(), trigger.time());
            delay = between.getSeconds() + between.getNano() * 1e-9;
        }
        double first = singles.isEmpty() ? Double.NaN : singles.get(0);
        boolean isFrequency = first >= LEAST_FREQUENCY && first <= MOST_FREQUENCY && (singles.size() > 1 || first != rates.size());
        boolean stamped = singles.size() > 1 && singles.get(1) == 0;
        return new Configuration(analogs, statuses, isFrequency ? first : Double.NaN, start.time(), clock,
                new Configuration.Sampling(rates, stamped, multiplier, start.nanoseconds(), delay), format, of1991);
    }

    /** Reads the frequency, the number of rates, the rates and the two dates, up to the format. */
    private void readTiming() throws FormatException {
        for (Fields line = lines.next(); line != null; line = lines.next()) {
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
            throw lines.endsBefore("its dates and its data format");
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
        if (rates.size() == Limits.RATES) {
            throw line.error("more sampling rates than the limit of " + Limits.RATES);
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
}
