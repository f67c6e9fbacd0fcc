package com.powsybl.faultlocation.tools.internal.naming;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A name or a label, split into words: runs of letters and runs of digits, in upper case and without accents.
 *
 * @param list the words, without a voltage such as 230kV
 * @param kv that voltage
 */
public record Words(List<String> list, OptionalDouble kv) {

    private static final Pattern KV = Pattern.compile("(?i)(\\d{1,4}(?:[.,]\\d)?)[ _]?(?:kv|кв|кВ|КВ)");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    /** Chinese has no spaces, so each of its characters is a word. */
    private static final Pattern WORD = Pattern.compile("\\p{IsHan}|[\\p{L}&&\\P{IsHan}]+|\\d+");
    /** The words for stations, lines, bays, recorders and what they measure, and the small words between names. They name no place. */
    private static final Set<String> GENERIC = Set.of(("SE SS SUB SUBST SUBSTATION STATION STN SUBESTACAO SUBESTACION SET POSTE UW UHE UTE GIS VL "
            + "ПС ПП ОРУ 变 电 站 LINE LINES LN LT LTS OHL LIGNE LINHA LINEA LEITUNG LTG CABLE CIRCUIT CKT CCT CIRC ВЛ КЛ 线 路 回 "
            + "BAY FEEDER FDR FELD ABZWEIG DEPART DEP VAO BUS BUSBAR BAR BARRA BARRE BB СШ 母 "
            + "DFR RDP RECORDER REC RELAY PROT PROTECTION MAIN BACKUP DIST DISTANCE DIFF IED FID SEL REL RED RPV SIPROTEC MICOM 故 障 录 波 器 "
            + "CURRENT CURR COURANT CORRENTE INTENSIDAD STROM VOLTAGE VOLT TENSION TENSAO SPANNUNG PHASE FASE SUM 流 压 相 开 关 "
            + "TO FROM VERS NACH PARA NO NR DE DO DA DU LA LE THE OF").split(" "));
    private static final Pattern EQUIPMENT = Pattern.compile("(?<![^ ])(TR|TF|TX|ATR|TRF|TRAFO|TRANSF\\w*|AUTOTR\\w*|XFMR|XFR"
            + "|SGT|REA[CKT]\\w*|SHUNT|SHR|CAP|CAPACITOR|FILTER|COUPL\\w*|KUPPLUNG|GEN|GENERATOR|REM|REMOTE|PARALLEL|АТ|ШР|ШСВ"
            + "|主 变|联 变|母 联|电 抗)(?![^ ])");

    public static Words of(String text) {
        Matcher voltage = KV.matcher(text);
        OptionalDouble kv = voltage.find() ? OptionalDouble.of(Double.parseDouble(voltage.group(1).replace(',', '.'))) : OptionalDouble.empty();
        String plain = ACCENT.matcher(Normalizer.normalize(voltage.replaceAll(" "), Normalizer.Form.NFKD)).replaceAll("");
        return new Words(WORD.matcher(CAMEL_CASE.matcher(plain).replaceAll(" ").toUpperCase(Locale.ROOT)).results().map(MatchResult::group).toList(),
                kv);
    }

    public static boolean isGeneric(String word) {
        return GENERIC.contains(word);
    }

    public static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }

    /** Some words as one text, whatever stood between them. Two numbers stay apart. */
    public static String key(List<String> words) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            key.append(i > 0 && isNumber(words.get(i)) && isNumber(words.get(i - 1)) ? "-" : "").append(words.get(i));
        }
        return key.toString();
    }

    public String key() {
        return key(list);
    }

    /** The words without the generic ones at the start and the end, unless there are no others: "SE Foz do Norte" is "Foz do Norte". */
    public List<String> core() {
        int[] telling = IntStream.range(0, list.size()).filter(i -> !isGeneric(list.get(i))).toArray();
        return Arrays.stream(telling).allMatch(i -> isNumber(list.get(i))) ? list : list.subList(telling[0], telling[telling.length - 1] + 1);
    }

    /** The words that may name a place and that none of the mentions accounts for. */
    public List<String> unexplained(Collection<? extends Mention<?>> mentions) {
        return outside(mentions).filter(word -> word.length() >= Likeness.SHORTEST_ABBREVIATION && !isNumber(word) && !isGeneric(word)).toList();
    }

    /** Whether, beside the mentions, the words speak of a transformer, a reactor, a coupler or another line's current. */
    public boolean namesEquipment(Collection<? extends Mention<?>> mentions) {
        return EQUIPMENT.matcher(outside(mentions).collect(Collectors.joining(" "))).find();
    }

    private Stream<String> outside(Collection<? extends Mention<?>> mentions) {
        return IntStream.range(0, list.size()).filter(i -> mentions.stream().noneMatch(mention -> mention.from() <= i && i < mention.to()))
                .mapToObj(list::get);
    }
}
