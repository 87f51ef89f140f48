package eeg.api.data;

/**
 * How a recording's time relates to the clock that stamped it, so that events logged by that clock can be placed.
 *
 * @param origin what that clock read at the recording's time zero, in seconds. A date counts from 1970, and one without
 *     a time zone is taken for UTC
 * @param pace the recording's seconds in one second of that clock: 1, unless the amplifier missed its nominal rate
 */
public record Timebase(double origin, double pace) {
    /** That of a recording which does not say when it was made. */
    public static final Timebase UNKNOWN = new Timebase(0, 1);
}
