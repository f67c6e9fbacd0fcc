package com.powsybl.faultlocation.it;

import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The scripts of docs/incidents.md, on a folder into which the example's records arrive. */
@EnabledOnOs(OS.LINUX)
class RecipesIT {

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"sh, sh", "python, python3"})
    void eachAlarmGoesOutOnceAndAgainWhenALateRecordChangesTheAnswer(String language, String interpreter) throws Exception {
        Matcher recipe = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(Files.readString(Build.CHECKOUT.resolve("docs/incidents.md")));
        assertTrue(recipe.find());
        Path script = Files.writeString(folder.resolve("script"), recipe.group(1));
        Path site = folder.resolve("site");
        PathUtils.copyDirectory(Build.CHECKOUT.resolve("examples"), site);
        Path late = Files.move(site.resolve("records/riverton"), folder.resolve("late"));
        // Only the example's last fault, which RIVERTON and three other substations record.
        Shell shell = new Shell(folder).with("ITOOLS", Build.unpackDistribution(folder).toString()).with("SINCE", "2026-03-14T16:30");

        List<String> first = shell.run(interpreter, script, site).succeededQuietly().out().lines().toList();
        assertEquals(1, first.size(), first::toString);
        String id = first.get(0).split(",")[0];
        assertTrue(first.get(0).startsWith(id + ",NEW,") && first.get(0).contains("Line MILLBROOK-RIVERTON"), first::toString);

        assertEquals("", shell.run(interpreter, script, site).succeededQuietly().out());

        Files.move(late, site.resolve("records/riverton"));
        List<String> third = shell.run(interpreter, script, site).succeededQuietly().out().lines().toList();
        assertEquals(1, third.size(), third::toString);
        assertTrue(third.get(0).startsWith(id + ",CHANGED,"), third::toString);
    }
}
