package com.powsybl.faultlocation.internal.channel;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.powsybl.faultlocation.recording.AnalogChannel;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a channel's name, phase field and unit say about it.
 *
 * @param quantity by the unit or, where that is unknown, by the name
 * @param derived whether it is a neutral, a voltage between phases, a computed value or a copy from elsewhere
 * @param phaseLetters each place in the name that may be its phase
 * @param phase the phase field's symbol, or 0
 * @param letters the name's letters and digits, without the L of L1
 */
record ChannelLabel(Quantity quantity, Unit unit, boolean derived, List<PhaseLetter> phaseLetters, char phase, String letters) {

    /**
     * A symbol in a name that may be a phase. It is one if two other channels have the same stem and the other two symbols.
     *
     * @param stem the name's letters and digits, with '?' for the symbol
     * @param bareDigit whether it is a bare digit, as in I1, which may as well be a sequence or an input's number
     */
    record PhaseLetter(String stem, char symbol, boolean bareDigit) {
    }

    private record Text(String name, String phase, String unit) {
    }

    private static final String SYMBOL = "([ABCRSTYWUV]|(?<=L)[123]|(?<=[IU])[ЖЗК](?![А-Я]))";
    /** From the surest to the least sure: IA or UL1E; LINEIA; EA; a letter or L1 that stands alone; I1. */
    private static final List<Pattern> PHASE_LETTERS = List.of(
            Pattern.compile("(?<![A-Z])([IUV])(?:[ _.-]{1,3}(?![A-KM-Z][A-DFH-MO-Z]))?L?" + SYMBOL + "(?=[A-Z]?(?![A-Z]))"),
            Pattern.compile("([IUV])L?" + SYMBOL + "(?![A-Z])"),
            Pattern.compile("(?<![A-Z])(E)([ABC])(?=[NG]?(?![A-Z]))"),
            Pattern.compile("(?<![A-Z])()(?:PH|PHS|PHASE|FASE|L)?" + SYMBOL + "(?![A-Z])"),
            Pattern.compile("(?<![A-Z])([IUV])[ _]?([123])(?=[NEG]?(?![A-Z0-9]))"));
    /** The position above of the pattern that finds LINEIA. */
    private static final int END_OF_WORD = 1;
    private static final Pattern DERIVED = Pattern.compile("^D ?[ABC]$|(?<![A-Z])("
            + "([IUV][A-Z0-9]{0,4})?(RMS|MAG|ANG)|MAGNITUDE|ANGLE|PHASOR|FUND|AVG|HARM(ONIC)?|THD|DIFF?(ERENTIAL)?|I?BIAS|RESTR(AINT)?|STAB"
            + "|[UV]?SYNC?H?|REM(OTE)?|[IUV]DC|I(DIFF?|REST|STAB|OP|RT|D)(L?[123ABC])?|D[IV]Z?[ABC]|SDI[ABC](REF)?|3[IUV][0O]"
            + "|[UV][ _]?(A-?[UV]?B|B-?[UV]?C|C-?[UV]?A|R-?[SY]|S-?T|T-?R|Y-?B|L(1-?L?2|2-?L?3|3-?L?1)(?![0-9]))"
            + ")(?![A-Z])|对侧|同步|同期|差动|差流|制动|零序|负序|正序|有效值|ДИФ|ТОРМ|ДЕЙСТВ|СИНХР");
    private static final Pattern FAR_END = Pattern.compile("(?<![A-Z])REM(OTE)?(?![A-Z])|对侧");
    private static final Pattern VOLTAGE_WORD = Pattern.compile("VOLT|TENS|SPANNUNG|НАПР|电压");
    private static final Pattern CURRENT_WORD = Pattern.compile("CURR|COURANT|CORR|STROM|ТОК|电流");
    private static final Pattern QUANTITY_LETTER = Pattern.compile("(?<![A-Z0-9])[IUV](?![A-Z])");
    private static final Pattern PHASE_FIELD = Pattern.compile("(?:PH(?:ASE)? ?|[IUV](?=[ABCL]))?L?([ABCRSTYWUV123])(?:-?[NGE]|相)?");
    private static final Pattern TWO_PHASES = Pattern.compile("A-?B|B-?C|C-?A|R-?S|S-?T|T-?R|L[123]-?L?[123]");
    private static final Pattern WORD_BOUNDARY = Pattern.compile("(?<=[a-jl-z])(?=[A-Z])");
    /** A Cyrillic letter that is not part of a Cyrillic word. */
    private static final Pattern LONE_CYRILLIC = Pattern.compile("(?<![А-Я])[АВСО]{1,2}(?![А-Я])");
    private static final Pattern COLOUR = Pattern.compile("(?<![A-Z])(?=RED|YELLOW|WHITE|BLUE)(.)(?:ED|ELLOW|HITE|LUE)(?![A-Z])");
    private static final Pattern NUMBERED_PHASE = Pattern.compile("(?<![A-Z])(?:PH|PHASE|FASE)[ _.]?([123])(?![0-9])");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}?]");

    /** A storm's records repeat a few names thousands of times. */
    private static final LoadingCache<Text, ChannelLabel> CACHE = CacheBuilder.newBuilder().maximumSize(2000)
            .build(CacheLoader.from(ChannelLabel::read));

    static ChannelLabel of(AnalogChannel channel) {
        return CACHE.getUnchecked(new Text(channel.getName(), channel.getPhase(), channel.getUnit()));
    }

    private static ChannelLabel read(Text text) {
        String name = NUMBERED_PHASE.matcher(COLOUR.matcher(normalize(text.name())).replaceAll("$1")).replaceAll("L$1");
        Unit unit = Unit.of(text.unit());
        Quantity quantity = unit.quantity() == Quantity.UNKNOWN ? quantity(name) : unit.quantity();
        String phase = normalize(text.phase()).trim();
        Matcher field = PHASE_FIELD.matcher(phase);
        boolean derived = DERIVED.matcher(name).find() || TWO_PHASES.matcher(phase).matches();
        return new ChannelLabel(quantity, unit, derived, phaseLetters(name, quantity), field.matches() ? field.group(1).charAt(0) : 0,
                withoutPunctuation(name).replace("L", ""));
    }

    /** Whether a channel is a differential relay's copy of what the far end measures. */
    static boolean isOfFarEnd(AnalogChannel channel) {
        return FAR_END.matcher(normalize(channel.getName())).find();
    }

    /** Upper case, with words kept apart and with Latin letters for the Cyrillic ones that name phases. */
    static String normalize(String text) {
        String upper = WORD_BOUNDARY.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll(" ").toUpperCase(Locale.ROOT);
        return LONE_CYRILLIC.matcher(upper).replaceAll(m -> m.group().replace('А', 'A').replace('В', 'B').replace('С', 'C').replace('О', 'O'));
    }

    static String withoutPunctuation(String text) {
        return PUNCTUATION.matcher(text).replaceAll("");
    }

    private static Quantity quantity(String name) {
        Matcher surest = PHASE_LETTERS.get(0).matcher(name);
        if (surest.find()) {
            return quantityOfLetter(surest.group(1));
        }
        boolean voltage = VOLTAGE_WORD.matcher(name).find();
        if (voltage != CURRENT_WORD.matcher(name).find()) {
            return voltage ? Quantity.VOLTAGE : Quantity.CURRENT;
        }
        Matcher letter = QUANTITY_LETTER.matcher(name);
        return letter.find() ? quantityOfLetter(letter.group()) : Quantity.UNKNOWN;
    }

    private static Quantity quantityOfLetter(String letter) {
        return "I".equals(letter) ? Quantity.CURRENT : Quantity.VOLTAGE;
    }

    private static List<PhaseLetter> phaseLetters(String name, Quantity quantity) {
        List<PhaseLetter> found = new ArrayList<>();
        boolean settled = false;
        for (int rank = 0; rank < PHASE_LETTERS.size() && !settled; rank++) {
            for (Matcher letter = PHASE_LETTERS.get(rank).matcher(name); letter.find();) {
                boolean quantityAlone = letter.group(1).isEmpty() && quantity == Quantity.VOLTAGE && "UV".contains(letter.group(2));
                if (!quantityAlone && (letter.group(1).isEmpty() || quantityOfLetter(letter.group(1)) == quantity)) {
                    String stem = name.substring(0, letter.start(2)) + "?" + name.substring(letter.end(2));
                    found.add(new PhaseLetter(withoutPunctuation(stem), letter.group(2).charAt(0), rank == PHASE_LETTERS.size() - 1));
                    // BUS, UNIT and VT only look like US, IT and the voltage of phase T.
                    settled |= rank != END_OF_WORD && !"VT".equals(letter.group());
                }
            }
        }
        return List.copyOf(found);
    }
}
