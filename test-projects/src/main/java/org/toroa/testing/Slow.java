package org.toroa.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that would take CI past its quarter of an hour on two cores. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "toroa.slow", matches = "true", disabledReason = "slow: give -Dtoroa.slow")
public @interface Slow {}
