package com.powsybl.faultlocation.internal.analysis;

import java.util.List;
import java.util.function.Function;

/** Does some work on each of a list of items, on any threads. The work may itself do so. */
public interface Parallel {

    Parallel NONE = new Parallel() {
        @Override
        public <T, R> List<R> map(List<T> items, Function<T, R> work) {
            return items.stream().map(work).toList();
        }
    };

    /** The results in the order of the items. */
    <T, R> List<R> map(List<T> items, Function<T, R> work);
}
