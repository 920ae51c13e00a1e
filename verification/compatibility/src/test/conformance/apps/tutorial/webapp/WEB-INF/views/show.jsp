<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %><spring:message code="title" arguments="Ann"/>: ${value} ${requestScope.extra} ${sessionScope.user}
