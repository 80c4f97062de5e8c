/** The tables and chapters of a population model. */
@API(status = API.Status.INTERNAL)
package org.toroa.population.results;

import org.apiguardian.api.API;
