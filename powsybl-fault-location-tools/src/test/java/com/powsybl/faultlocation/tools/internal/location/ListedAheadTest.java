package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.RecordSource;
import org.junit.jupiter.api.Test;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

class ListedAheadTest {

    @Test
    void listsOnceAndTellsEveryCallerWhatWasSkipped() {
        AtomicInteger listings = new AtomicInteger();
        SkippedInput broken = new SkippedInput("a.cfg", "empty");
        RecordSource source = new ListedAhead(skipped -> {
            listings.incrementAndGet();
            skipped.accept(broken);
            return List.of();
        });
        List<SkippedInput> told = new ArrayList<>();
        source.list(told::add);
        source.list(told::add);
        assertEquals(List.of(broken, broken), told);
        assertEquals(1, listings.get());
    }

    @Test
    void passesOnAFullHeapAsItIs() {
        OutOfMemoryError full = new OutOfMemoryError("Java heap space");
        RecordSource source = new ListedAhead(skipped -> {
            throw full;
        });
        assertSame(full, assertThrows(OutOfMemoryError.class, () -> source.list(skipped -> { })));
    }

    @Test
    void failsAsItsSourceDoes() {
        RecordException failure = new RecordException("records: permission denied");
        RecordSource source = new ListedAhead(skipped -> {
            throw failure;
        });
        assertSame(failure, assertThrows(RecordException.class, () -> source.list(skipped -> { })));
    }
}
