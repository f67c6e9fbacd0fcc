package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.WarningCode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** How the report writes numbers and names things, whatever the locale. */
final class Words {

    static final String NONE = "–";

    /** Keeps a number and its unit on one line. */
    static final String TIE = "\u00A0";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);

    private Words() {
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP)) : NONE;
    }

    /** At most that many decimals. */
    static String trimmed(double value, int decimals) {
        return Double.isFinite(value) ? plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros()) : NONE;
    }

    static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 && text.chars().anyMatch(c -> c >= '1' && c <= '9') ? "+" + text : text;
    }

    /** At least that many significant digits, and all those before the decimal point. */
    static String digits(double value, int digits) {
        return fixed(value, decimalsFor(value, digits));
    }

    /** The decimals that show a value to that many significant digits, down to a millionth. */
    static int decimalsFor(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return 0;
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
        return Math.max(0, Math.min(6, digits - rounded.precision() + rounded.scale()));
    }

    static String orNone(OptionalDouble value, DoubleFunction<String> format) {
        return value.isPresent() ? format.apply(value.getAsDouble()) : NONE;
    }

    static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String percent(double share) {
        return fixed(100 * share, 1) + TIE + "%";
    }

    static String ohms(double value) {
        return fixed(value, 1) + TIE + "Ω";
    }

    static String degrees(double value) {
        return fixed(value, 1) + "°";
    }

    static String time(LocalDateTime time) {
        return TIME.format(time);
    }

    /** Latitude and longitude as navigation devices take them, to about a metre. */
    static String coordinates(GeoPoint point) {
        return String.format(Locale.ROOT, "%.5f, %.5f", point.latitude(), point.longitude());
    }

    /** The text cut to fit a figure. Its middle goes, because names often differ only at their end. */
    static String brief(String text, int most) {
        int length = text.codePointCount(0, text.length());
        if (length <= most) {
            return text;
        }
        int tail = most / 3;
        return text.substring(0, text.offsetByCodePoints(0, most - tail - 1)) + "…" + text.substring(text.offsetByCodePoints(0, length - tail));
    }

    static String fault(FaultType type) {
        List<String> phases = IntStream.range(0, 3).filter(type::involves).mapToObj(Words::phase).toList();
        String earth = type.isGrounded() ? " to earth" : "";
        return switch (phases.size()) {
            case 1 -> "Phase " + phases.get(0) + earth + " fault";
            case 2 -> "Phase " + type.name().charAt(0) + "–" + type.name().charAt(1) + earth + " fault";
            default -> "Three-phase" + earth + " fault";
        };
    }

    static String phase(int phase) {
        return "ABC".substring(phase, phase + 1);
    }

    static String of(EventStatus status) {
        return sentenceCase(status);
    }

    /** The class that gives a status its colour. */
    static String style(EventStatus status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    static String of(WarningCode code) {
        return switch (code) {
            case CT_SATURATION -> "CT saturation";
            case ACB_ROTATION -> "ACB rotation";
            case DISTURBED_PRE_FAULT -> "Disturbed pre-fault";
            default -> sentenceCase(code);
        };
    }

    static String of(LocationMethod method) {
        return switch (method) {
            case JOINT -> "Joint estimate";
            case SETTING_FREE -> "Setting-free";
            case TWO_END -> "Two ends";
            case MODAL -> "Two ends, modal";
            case SYNCHRONIZED -> "Two ends, synchronized";
            case ONE_VOLTAGE -> "One end's voltages";
            case ONE_END -> "One end (Takagi)";
            case WAVE_ARRIVALS -> "Wave arrivals";
            case WAVE_ECHOES -> "Wave echoes";
        };
    }

    static String of(EstimateSource source) {
        return switch (source) {
            case RECORDS -> "A fault";
            case MEASUREMENTS -> "Measured P, Q and V";
            case NETWORK_STATE -> "The network's state";
        };
    }

    private static String sentenceCase(Enum<?> value) {
        return value.name().charAt(0) + value.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The text with a capital and a full stop. */
    static String sentence(String text) {
        String stripped = text.strip();
        return stripped.isEmpty() ? "" : Character.toUpperCase(stripped.charAt(0)) + stripped.substring(1) + (stripped.endsWith(".") ? "" : ".");
    }

    private static String plain(BigDecimal value) {
        return value.toPlainString().replace('-', '−');
    }
}
