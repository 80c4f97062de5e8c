package org.toroa.models.fishing;

/** What a fishery group's effort is counted in. It has one unit, since its catchability is per that unit. */
public enum EffortUnit {
    HOOKS,
    TRAWL_HOURS;

    @Override
    public String toString() {
        return this == HOOKS ? "hooks" : "trawl hours";
    }
}
