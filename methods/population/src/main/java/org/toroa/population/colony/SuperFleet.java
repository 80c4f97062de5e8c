package org.toroa.population.colony;

import java.util.List;
import org.toroa.models.fishing.Effort;
import org.toroa.models.fishing.EffortUnit;

/**
 * Fishery groups that are taken to catch birds alike.
 *
 * @param byStep their raised effort in each month from the model's start, in order of group and cell
 */
record SuperFleet(String name, EffortUnit unit, List<List<Effort>> byStep) {}
