/** The method population. Its settings and equations are in org.toroa.models.population. */
@API(status = API.Status.INTERNAL)
package org.toroa.population;

import org.apiguardian.api.API;
