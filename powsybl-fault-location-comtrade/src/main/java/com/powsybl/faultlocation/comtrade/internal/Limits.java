package com.powsybl.faultlocation.comtrade.internal;

/** What the reader refuses. Real records reach 100 MB, hundreds of channels and 10 MHz; each limit is well above that. */
public final class Limits {

    public static final int MEGABYTE = 1 << 20;

    /** Bytes of a configuration, or of all the text before the samples of a .cff file. */
    public static final int CONFIGURATION_BYTES = 4 * MEGABYTE;

    /** Characters of one line of a configuration. */
    public static final int CONFIGURATION_LINE = 10_000;

    /** Bytes of samples, once expanded. */
    public static final long DATA_BYTES = 2048L * MEGABYTE;

    /** Bytes of one line of ASCII samples. */
    public static final int LINE_BYTES = MEGABYTE;

    public static final int ANALOG_CHANNELS = 10_000;
    public static final int STATUS_CHANNELS = 50_000;
    public static final int RATES = 10_000;
    public static final int SAMPLES = 100_000_000;

    /** Deflate reaches about 1,000 on constant bytes; sample numbers and noise keep a record far below this. */
    public static final int COMPRESSION_RATIO = 500;

    /** Expanding less than this is harmless at any ratio. */
    public static final long HARMLESS_BYTES = 16L * MEGABYTE;

    /** Bytes of an archive's table of contents, which is held in memory. */
    public static final long ARCHIVE_INDEX_BYTES = 16L * MEGABYTE;

    /** Files in an archive: each takes about a kilobyte of memory while they are listed. */
    public static final int ARCHIVE_FILES = 100_000;

    private Limits() {
    }
}
