package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.faultlocation.internal.analysis.Parallel;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Maps a list in parallel, with at most one worker for each processor, which also bounds the memory in use. The calling thread is one of
 * the workers and waits only for items that another has begun, so a busy or one-thread executor cannot deadlock it.
 */
final class Workers<T, R> {

    private final List<T> items;
    private final Function<T, R> task;
    private final BooleanSupplier cancelled;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final AtomicReferenceArray<R> results;
    private final CountDownLatch unfinished;

    private Workers(List<T> items, Function<T, R> task, BooleanSupplier cancelled) {
        this.items = items;
        this.task = task;
        this.cancelled = cancelled;
        results = new AtomicReferenceArray<>(items.size());
        unfinished = new CountDownLatch(items.size());
    }

    /**
     * The results in the items' order.
     *
     * @throws CancellationException if the work was cancelled or this thread interrupted
     */
    static <T, R> List<R> map(List<T> items, Function<T, R> task, Executor executor, BooleanSupplier cancelled) {
        return new Workers<>(items, task, cancelled).run(executor);
    }

    static Parallel on(Executor executor, BooleanSupplier cancelled) {
        return new Parallel() {
            @Override
            public <A, B> List<B> map(List<A> items, Function<A, B> work) {
                return Workers.map(items, work, executor, cancelled);
            }
        };
    }

    private List<R> run(Executor executor) {
        int others = Math.min(Runtime.getRuntime().availableProcessors(), items.size()) - 1;
        int started = 0;
        while (started < others && offer(executor)) {
            started++;
        }
        work();
        try {
            unfinished.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure.compareAndSet(null, new CancellationException());
        }
        if (failure.get() instanceof Error error) {
            throw error;
        } else if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    private boolean offer(Executor executor) {
        try {
            executor.execute(this::work);
            return true;
        } catch (RejectedExecutionException e) {
            return false;
        }
    }

    private void work() {
        for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            try {
                if (failure.get() == null) {
                    if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
                        throw new CancellationException();
                    }
                    results.set(i, task.apply(items.get(i)));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            } finally {
                unfinished.countDown();
            }
        }
    }
}
