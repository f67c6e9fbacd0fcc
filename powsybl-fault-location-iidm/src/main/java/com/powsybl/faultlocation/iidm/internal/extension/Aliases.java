package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.Version;
import com.powsybl.iidm.serde.anonymizer.Anonymizer;
import org.apache.commons.lang3.StringUtils;

import java.util.function.UnaryOperator;

/**
 * The aliases of an anonymized network file. Every text gets one, and so does a number that is declared {@link Field#isIdentifying identifying}.
 * They come from PowSyBl's own mapping, so that a line's id has the same alias here as in the rest of the file.
 */
final class Aliases {

    /** Release 1.0 wrote plain text into an anonymized file. There a channel called IA must not be taken for the alias IA. */
    private static final Version FIRST = Version.V1_1;

    /** PowSyBl cannot read back a mapping that has a text of more than 4,096 characters. */
    private static final int LONGEST_TEXT = 4000;

    private Aliases() {
    }

    /** Texts are stripped, as the mapping's reader strips them: two that differed only by that would lose an alias. */
    static UnaryOperator<String> hiding(Anonymizer anonymizer, Version version, String extensionName) {
        if (version.compareTo(FIRST) < 0) {
            throw new PowsyblException("Version " + version + " of the extension " + extensionName + " cannot be anonymized: write " + FIRST
                    + " or later, or leave the extension out");
        }
        return text -> {
            String kept = TreeWriter.storable(StringUtils.left(text, LONGEST_TEXT)).strip();
            return kept.isEmpty() ? kept : anonymizer.anonymizeString(kept);
        };
    }

    /** Without a mapping, PowSyBl's anonymizer gives each text back as it is. */
    static UnaryOperator<String> restoring(Anonymizer anonymizer, Version version) {
        return text -> text.isEmpty() || version.compareTo(FIRST) < 0 ? text : anonymizer.deanonymizeString(text);
    }

    /** Whether a number is stored as text, to leave room for an alias. */
    static boolean isStoredAsText(Field number, Version version) {
        return number.isIdentifying() && version.compareTo(FIRST) >= 0;
    }

    static boolean isAlias(String text) {
        return text.matches("[A-Z]+");
    }
}
