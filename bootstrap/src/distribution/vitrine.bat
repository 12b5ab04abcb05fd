@echo off
rem Runs Vitrine with the JVM flags that a jar cannot carry. Those in JAVA_OPTS come last, and so override these.
setlocal
set "LIB=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem The heap starts small and grows as it must. One thread collects quickest on a few cores; more cores get G1.
set "MEMORY=-XX:+UseSerialGC -Xms64m -Xmn48m"
if %NUMBER_OF_PROCESSORS% GTR 4 set "MEMORY=-XX:+UseG1GC -Xms64m -XX:GCTimeRatio=6"
set JAVA_OPTS 2>nul | findstr /r "+Use[A-Za-z0-9]*GC" >nul && set "MEMORY="

rem With less inlining, the JIT brings a busy server to full speed sooner. The thresholds keep it from slowing the start.
set "COMPILER=-XX:MaxInlineLevel=7 -XX:InlineSmallCode=700 -XX:FreqInlineSize=120"
set "COMPILER=%COMPILER% -XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=45000"

rem The first server to stop leaves an archive of its classes. Delete it after an upgrade of Java or Vitrine.
set "CLASSES=-Xshare:auto"
if "%~1"=="serve" "%JAVA%" -Xshare:on -version 2>nul && set "CLASSES=-XX:ArchiveClassesAtExit=%LIB%\classes.jsa"
if exist "%LIB%\classes.jsa" set "CLASSES=-XX:SharedArchiveFile=%LIB%\classes.jsa"

"%JAVA%" %MEMORY% %COMPILER% "%CLASSES%" -Xlog:cds=off -Xlog:cds+dynamic=off %JAVA_OPTS% -jar "%LIB%\vitrine.jar" %*
