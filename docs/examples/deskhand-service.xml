<!-- For WinSW, saved beside a copy of its program named deskhand-service.exe. -->
<service>
  <id>deskhand</id>
  <name>Deskhand</name>
  <description>The help desk</description>
  <executable>node</executable>
  <arguments>node_modules\deskhand\dist\cli.js serve</arguments>
  <env name="NODE_OPTIONS" value="--max-old-space-size=1536 --max-semi-space-size=8" />
  <workingdirectory>%BASE%</workingdirectory>
  <onfailure action="restart" delay="5 sec" />
  <stoptimeout>30 sec</stoptimeout>
  <log mode="roll-by-size" />
</service>
