package com.powsybl.faultlocation.tools.internal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import static org.junit.jupiter.api.Assertions.assertEquals;

class InertOutputTest {

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", "  =1+1", "\uFF1D1+1"})
    void aFormulaBecomesText(String formula) {
        assertEquals("'" + formula, InertText.forCsv(formula));
    }

    @Test
    void csvQuotesTextAndLeavesNumbersAlone() throws IOException {
        StringWriter text = new StringWriter();
        new CsvTableWriter(text).row(List.of(-1.5, "a,b", "x;=1", "say \"hi\"", "a\n=1", Optional.empty(), OptionalDouble.of(2), Double.NaN, "Süd"));
        assertEquals("-1.5,\"a,b\",\"x;=1\",\"say \"\"hi\"\"\",a\\u000A=1,,2.0,,Süd\n", text.toString());
    }

    @Test
    void theTerminalGetsNoControlCharacterAndAlignedColumns() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ConsoleTable().text("Line").number("km").row("线路", "1").row("\u001B[2J\u202E", "250")
                .print(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        assertEquals(List.of(
                "Line              km",
                "---------------  ---",
                "线路               1",
                "\\u001B[2J\\u202E  250"), bytes.toString(StandardCharsets.UTF_8).lines().toList());
    }
}
