package org.toroa.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A test that would take {@code mvn verify} past its ten minutes on two cores. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "toroa.slow", matches = "true", disabledReason = "slow: give -Dtoroa.slow")
public @interface Slow {}
