package com.powsybl.faultlocation.comtrade;

import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

class MutationTest {

    private static final int MUTANTS = 5000;
    private static final List<String> TOKENS = List.of(",", ",,", "\r\n", "0", "-1", "99999", "4294967296", "1e308", "1e-320", "NaN", ".", "/", ":",
            "\u001A", "\0\0\0\0", "A", "S", "BINARY", "--- file type: DAT ---\n");

    @Test
    void everySeedIsRead() throws IOException {
        for (byte[] seed : ReaderFuzzer.seeds()) {
            assertTrue(ReaderFuzzer.read(seed));
        }
    }

    @Test
    void aDamagedRecordIsReadOrRefusedWithTheReadersOwnException() {
        Random random = new Random(37_111);
        List<byte[]> seeds = ReaderFuzzer.seeds();
        int read = 0;
        for (int i = 0; i < MUTANTS; i++) {
            byte[] bytes = seeds.get(i % seeds.size());
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                bytes = mutate(bytes, random);
            }
            byte[] mutant = bytes;
            read += assertDoesNotThrow(() -> ReaderFuzzer.read(mutant), () -> Base64.getEncoder().encodeToString(mutant)) ? 1 : 0;
        }
        assertTrue(read > MUTANTS / 10 && read < MUTANTS * 9 / 10, "both outcomes must be exercised, but " + read + " were read");
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        int from = random.nextInt(bytes.length + 1);
        int to = Math.min(bytes.length, from + random.nextInt(random.nextBoolean() ? 3 : 30));
        byte[] replacement = switch (random.nextInt(5)) {
            case 0 -> new byte[0];
            case 1 -> Fixture.bytes(TOKENS.get(random.nextInt(TOKENS.size())));
            case 2 -> Fixture.join(Arrays.copyOfRange(bytes, from, to), Arrays.copyOfRange(bytes, from, to));
            default -> {
                byte[] noise = new byte[to - from];
                random.nextBytes(noise);
                yield noise;
            }
        };
        boolean cutShort = random.nextInt(20) == 0;
        return Fixture.join(Arrays.copyOf(bytes, from), replacement, Arrays.copyOfRange(bytes, cutShort ? bytes.length : to, bytes.length));
    }
}
