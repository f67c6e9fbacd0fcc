package com.powsybl.faultlocation.iidm.internal.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

@Timeout(60)
class WorkersTest {

    private static final List<Integer> ITEMS = IntStream.range(0, 200).boxed().toList();

    @Test
    void theCallerDoesTheWorkThatTheExecutorNeverStartsOrRejects() {
        List<Executor> executors = List.of(task -> { }, Runnable::run, task -> {
            throw new RejectedExecutionException();
        });
        executors.forEach(executor -> assertEquals(ITEMS, Workers.map(ITEMS, item -> item, executor, () -> false)));
    }

    @Test
    void thereIsAtMostOneWorkerForEachProcessor() {
        AtomicInteger offered = new AtomicInteger();
        Workers.map(ITEMS, item -> item, task -> offered.incrementAndGet(), () -> false);
        assertEquals(Math.min(ITEMS.size(), Runtime.getRuntime().availableProcessors()) - 1, offered.get());
    }

    @Test
    void cancellationStopsBeforeTheNextItem() {
        AtomicInteger done = new AtomicInteger();
        assertThrows(CancellationException.class, () -> Workers.map(ITEMS, item -> done.incrementAndGet(), task -> { }, () -> done.get() >= 5));
        assertEquals(5, done.get());
    }

    @Test
    void anErrorOnAnyWorkerReachesTheCaller() {
        assertThrows(StackOverflowError.class, () -> Workers.map(ITEMS, item -> {
            throw new StackOverflowError();
        }, ForkJoinPool.commonPool(), () -> false));
    }
}
