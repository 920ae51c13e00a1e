<%@ taglib prefix="c" uri="jakarta.tags.core" %><!DOCTYPE html>
<html><body><p><c:out value="${count}"/> books on the ${sessionScope.seen}</p></body></html>
