package org.stepwave.internal.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.read.Reading;
import org.stepwave.internal.store.Csr;
import org.stepwave.testing.Arc;

/** What is certain is read, what only looks like a doubt too, and a doubt is refused. */
class CertaintyTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      from,to,miles,weight_limit/a,b,3,40 | | a>b 3
      from,to,max_speed,Length [m]/a,b,50,7 | | a>b 7
      from,to,lanes,minutes,opening_time/a,b,2,7,600 | | a>b 7
      from,to,travel_time_s,speed_kph/a,b,12,50 | | a>b 12
      from,to,distance_km,timestamp/a,b,12,1700000000 | | a>b 12
      from,to,length,max_length,min_length/a,b,12,18,2 | | a>b 12
      link_id,from_node_id,to_node_id,directed,length,Shape_Length/1,1,2,1,3,4 | | 1>2 3
      link_id,from_node_,to_node_id,directed,length,Shape_Length/1,1,2,1,3,4 | | 1>2 3
      from,to,km,,/a,b,3,,/b,c,4,,see the map | | a>b 3, b>c 4
      from,to,/a,b,3 | | ! column 3 & --weight-column
      from,to,km,weight/a,b,3,4 | | a>b 4
      from,to,km,cost/a,b,3,4 | | a>b 4
      from,to,time_zone/a,b,CET | | a>b 1
      from,to,cost_center,hours/a,b,4711,2 | | a>b 2
      from,to,km,minutes/a,b,3,4 | | ! "km", "minutes" & --weight-column
      from,to,km,minutes/a,b,3,4 | --weight-column minutes | a>b 4
      from,to,max_weight/a,b,40 | | ! "max_weight" & --weight-column none
      from,to,capacity/a,b,40 | --weight-column none | a>b 1
      from,to,time/a,b,1700000123/b,c,1700000456 | | ! "time" & --weight-column
      from,to,length/a,b,12 km | | ! "12 km"
      from,to,duration/a,b,0:30 | | ! "0:30"
      from,to,cost/a,b,€3/b,c,$4 | | ! currency
      from,to,cost/a,b,"£1,200.50"/b,c,£4 | | a>b 1200.5, b>c 4.0
      """)
  void aTitleNamesACostOnlyAsAWhole(String lines, String options, String outcome)
      throws IOException {
    read(lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      To Port,From Port,nm/b,a,3 | | a>b 3
      city2,city1,km/b,a,3 | | a>b 3
      node_a,node_b,length/a,b,3 | | a>b 3
      OriginAirport,DestinationAirport,miles/a,b,3 | | a>b 3
      start_station,end_station,start_time,end_time,duration/a,b,08:00,08:03,3 | | a>b 3
      from_id,to_id,from_name,to_name,km/1,2,a,b,3 | | 1>2 3
      from,to,lat1,lon1,lat2,lon2,km/a,b,1,2,3,4,5 | | a>b 5
      source,target,valid_from,valid_to,weight/a,b,2020,2021,3 | | a>b 3
      from_city,to_city,from_country,to_country,km/a,b,x,y,3 | | ! "from_city" & --source-column
      x1,y1,x2,y2,length/1,2,3,4,5 | | ! --source-column
      von,nach,km/a,b,3 | | ! "von", "nach" & --source-column
      von,nach,km/a,b,3 | --source-column von --target-column nach | a>b 3
      """)
  void twoTitlesThatDifferOnlyByDirectionAreTheEnds(String lines, String options, String outcome)
      throws IOException {
    read(lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      from,to,km,direction/a,b,1,NE/b,c,2,S | | a>b 1, b>c 2
      from,to,km,direction/a,b,1,both/b,c,2,forward | | a>b 1, b>a 1, b>c 2
      from,to,km,flow_dir/a,b,1,2/b,c,2,1 | | ! "flow_dir" & --direction-column
      from,to,km,return_km/a,b,1,2 | | ! "return_km" & --reverse-weight-column
      from,to,km,return_km/a,b,1,2 | --reverse-weight-column return_km | a>b 1, b>a 2
      from,to,km,feedback,backbone/a,b,1,2,3 | | a>b 1
      from,to,km,closed/a,b,1,no/b,c,1,no | | a>b 1, b>c 1
      from,to,km,closed/a,b,1,no/b,c,1,yes | | ! g.csv:3 & "closed"
      from,to,km,status/a,b,1,open/b,c,1,Closed | --convention none | a>b 1, b>c 1
      from,to,minutes,dep/a,b,1,480/a,b,9,600 | | ! "dep" & --departure-column
      from,to,minutes,department/a,b,1,480 | | a>b 1
      gid,source,target,cost/1,1,2,-1 | | ! --convention pgrouting
      source,target,cost/1,2,-1 | | 1>2 -1
      u,v,key,oneway,length/1,2,0,False,5/2,1,0,False,5 | | 1>2 5, 2>1 5
      u,v,key,oneway,length/1,2,0,False,5/2,3,0,True,5 | | ! opposite & --convention osm
      from_stop_id,to_stop_id,transfer_type,min_transfer_time/a,b,2,60/b,c,3, | | a>b 60
      source,target,length,car_forward,car_backward/1,2,4,Forbidden,Primary | --direction-column car_forward | 2>1 4
      Source,Target,Type,Weight/a,b,Mixed,2/b,c,Undirected,3 | | a>b 2, b>c 3, c>b 3
      """)
  void anUnusedColumnThatMayMatterIsRefused(String lines, String options, String outcome)
      throws IOException {
    read(lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      from,to,km/Ulm,New York,1/new york,Au,2 | | ! "New York" and "new york" & --literal-ids
      from,to,km/Ulm,St. Gallen,1/St Gallen,Au,2 | | ! "St Gallen" and "St. Gallen"
      from,to,km/Ulm,New York,1/new york,Au,2 | --literal-ids | Ulm>New York 1, new york>Au 2
      from,to,km/a,A,1/x7K,x7k,2 | | a>A 1, x7K>x7k 2
      from,to,km/ZA,NA,1/NA,BW,2 | | NA>BW 2, ZA>NA 1
      from,to,km/Ulm,null,1/null,Au,2 | | ! g.csv:2 & --skip-missing
      from,to,km/Ulm,#VALUE!,1 | | ! "#VALUE!"
      from,to,km/1,4.56789E+12,1 | | ! rounded
      from,to,km/1,1e+05,1/100000,2,1 | | 100000>2 1, 1>100000 1
      from,to,km/1.1,1.10,1 | | 1.1>1.10 1
      from,to,km/# a note/a,b,1/#a,b,9 | | a>b 1
      from,to,km/a,%x,1/%x,b,2 | | ! "%x,b,2" & --literal-ids
      from,to,km/a,b,1.250/b,c,0.5 | | a>b 1.25, b>c 0.5
      from,to,km/a,b,1.250/b,c,12 | | ! --decimal-mark
      """)
  void idsAndNumbersAreTakenOnlyAsTheyMustBeMeant(String lines, String options, String outcome)
      throws IOException {
    read(lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `# Undirected graph (each pair once)/1 2` | | 1>2 1, 2>1 1
      `# Directed graph (each unordered pair of nodes is saved once)/1 2` | | 1>2 1
      `# Not an undirected graph/1 2` | | 1>2 1
      `% sym positive/1 2 40` | | 1>2 1, 2>1 1
      `% asym posweighted/1 2 40` | | 1>2 40
      `# to,from,lanes,km/2,1,4,7` | | 1>2 7
      `# made by hand/1 2 7` | | 1>2 7
      c,b,a,/7,2,0,a/3,0,0,b/0,0,1,c | | ! g.csv:1
      ,a,b,c/a,0,about 2,0/b,0,0,3/c,1,0,0 | | ! g.csv:2 & "about 2" is not a number
      1 2 3 | --keep-zeros | ! --keep-zeros does not apply
      1 2 3 | --sheet A | ! --sheet
      p sp 2 1/a 1 2 3 | --weight-column 3 | ! does not apply to the format dimacs
      """)
  void commentsAndOptionsMeanWhatTheySay(String lines, String options, String outcome)
      throws IOException {
    read(lines, options).assertOutcome(outcome);
  }

  /** More rows than are looked at to choose the columns, with the one that matters anywhere. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      source,target,weight | v%d,w%d,1 | NA,v3,2
      source,target,weight | v%d,w%d,1 | v3,v3,inf
      source,target,weight | %d,%d,1 | 7.0,8,2
      from,to,km,direction | v%d,w%d,1, | a,b,1,0
      from,to,km,type | v%d,w%d,1,Directed | a,b,1,Undirected
      from,to,km,minutes | v%d,w%d,1, | a,b,1,4
      from,to,km | v%d,w%d,7 | a,b,1.200
      id,source,target,cost | 1,%d,%d,7 | 1,2,3,-1
      """)
  void theOrderOfTheRowsNeverChangesTheGraph(String header, String usual, String odd)
      throws IOException {
    Set<Object> outcomes = new HashSet<>();
    for (int place : List.of(0, 150, 300)) {
      List<String> rows =
          new ArrayList<>(
              IntStream.range(0, 300).mapToObj(i -> usual.formatted(i, i + 1)).toList());
      rows.add(place, odd);
      try {
        outcomes.add(
            Arc.describeAll(
                Csr.of(Graphs.read(read(header + "/" + String.join("/", rows), "").file()))));
      } catch (InputException e) {
        outcomes.add("refused");
      }
    }
    assertThat(outcomes).hasSize(1);
  }

  private Reading read(String lines, String options) throws IOException {
    return Reading.of(folder.resolve("g.csv"), lines, options);
  }
}
