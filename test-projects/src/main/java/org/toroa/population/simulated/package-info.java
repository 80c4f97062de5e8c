/** Colonies simulated from the paper's equations, with none of Toroa's code. The population model's tests and benchmarks use them. */
@API(status = API.Status.INTERNAL)
package org.toroa.population.simulated;

import org.apiguardian.api.API;
