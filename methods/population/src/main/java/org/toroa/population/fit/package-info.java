/** The likelihood, its maximum and its profiles. */
@API(status = API.Status.INTERNAL)
package org.toroa.population.fit;

import org.apiguardian.api.API;
