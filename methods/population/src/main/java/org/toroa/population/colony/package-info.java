/** Reduces a colony's tables, fishing and maps to what the fit needs. */
@API(status = API.Status.INTERNAL)
package org.toroa.population.colony;

import org.apiguardian.api.API;
