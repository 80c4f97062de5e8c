/** The one interface of every kind of project, and what its steps are given. */
@API(status = API.Status.INTERNAL)
package org.toroa.models.method;

import org.apiguardian.api.API;
