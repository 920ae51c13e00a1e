<%@ taglib prefix="c" uri="jakarta.tags.core" %><%@ taglib prefix="m" uri="test.math" %><c:out value="${name}"/> ${m:abs(-7)}
