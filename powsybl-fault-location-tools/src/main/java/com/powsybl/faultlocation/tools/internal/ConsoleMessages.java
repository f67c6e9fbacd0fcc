package com.powsybl.faultlocation.tools.internal;

import com.powsybl.faultlocation.SkippedInput;

import java.io.PrintStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Messages about files for the console, where those that repeat are summed up. */
public final class ConsoleMessages {

    public static final String NO_RECORDS = "It holds no COMTRADE record: no .cfg with its .dat, no .cff, and no zip archive of them";

    /** Enough to show what the messages of one kind have in common. */
    private static final int MOST_OF_A_KIND = 5;
    /** What differs between messages of one kind: a name in quotes, or a number. */
    private static final Pattern PARTICULARS = Pattern.compile("'[^']*'|\\d+");

    private ConsoleMessages() {
    }

    /** Prints nothing if there are no messages. */
    public static void print(PrintStream out, String title, List<SkippedInput> messages) {
        print(out, title, messages, "--" + OutputFormat.FILE_OPTION);
    }

    /** @param whole the option of the output that lists them all */
    public static void print(PrintStream out, String title, List<SkippedInput> messages, String whole) {
        if (messages.isEmpty()) {
            return;
        }
        out.println(title);
        group(messages, message -> PARTICULARS.matcher(message.reason()).replaceAll("")).forEach(kind -> printKind(out, kind, whole));
        out.println();
    }

    private static void printKind(PrintStream out, List<SkippedInput> kind, String whole) {
        List<List<SkippedInput>> shown = group(kind, SkippedInput::reason).stream().limit(MOST_OF_A_KIND).toList();
        for (List<SkippedInput> same : shown) {
            ConsoleText.print(out, 2, same.get(0).file() + (same.size() > 1 ? " and " + (same.size() - 1) + " more" : "") + ": " + same.get(0)
                    .reason());
        }
        int rest = kind.size() - shown.stream().mapToInt(List::size).sum();
        if (rest > 0) {
            out.println("  ... and " + rest + " more like these, which " + whole + " lists");
        }
    }

    private static Collection<List<SkippedInput>> group(List<SkippedInput> messages, Function<SkippedInput, String> key) {
        return messages.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList())).values();
    }
}
